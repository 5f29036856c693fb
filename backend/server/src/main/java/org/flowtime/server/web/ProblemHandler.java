package org.flowtime.server.web;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.LimitExceededException;
import org.flowtime.server.Settings;
import org.flowtime.trace.UnreadableTraceException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.dao.ConcurrencyFailureException;
import org.springframework.dao.DataAccessException;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.transaction.TransactionException;
import org.springframework.validation.BindException;
import org.springframework.web.ErrorResponse;
import org.springframework.web.HttpMediaTypeNotSupportedException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.multipart.MaxUploadSizeExceededException;
import org.springframework.web.multipart.MultipartException;
import org.springframework.web.multipart.support.MissingServletRequestPartException;
import org.springframework.web.servlet.resource.NoResourceFoundException;
import org.springframework.web.util.DisconnectedClientHelper;

/** Turns every failure into a {@link Problem}. */
@RestControllerAdvice
class ProblemHandler {
    private static final Logger LOG = LoggerFactory.getLogger(ProblemHandler.class);
    private static final String RETRY_SECONDS = "2";
    private static final Pattern DISK_FULL =
            Pattern.compile("No space left|File too large|[Dd]isk quota|not enough space");

    private final Settings settings;

    ProblemHandler(Settings settings) {
        this.settings = settings;
    }

    @ExceptionHandler
    void handle(Exception failure, HttpServletResponse response) throws Exception {
        if (failure instanceof CancellationException) {
            // The client has left.
            return;
        }
        if (response.isCommitted()) {
            // Half of a table has been sent. Only a broken connection tells the client that it is not whole.
            if (DisconnectedClientHelper.isClientDisconnectedException(failure)) {
                return;
            }
            throw failure;
        }
        Problem problem = problemFor(failure);
        response.resetBuffer();
        response.setHeader(HttpHeaders.CONTENT_DISPOSITION, "inline");
        if (problem.status() == HttpStatus.TOO_MANY_REQUESTS.value()
                || problem.status() == HttpStatus.SERVICE_UNAVAILABLE.value()) {
            response.setHeader(HttpHeaders.RETRY_AFTER, RETRY_SECONDS);
        }
        if (failure instanceof ErrorResponse spring) {
            spring.getHeaders().toSingleValueMap().forEach(response::setHeader);
        }
        problem.send(response);
    }

    private Problem problemFor(Exception failure) {
        Throwable root = NestedExceptionUtils.getMostSpecificCause(failure);
        if (root instanceof ProblemException known) {
            return known.problem();
        }
        if (root instanceof UnreadableTraceException unreadable) {
            return Problem.of(unreadable);
        }
        if (root instanceof InvalidInputException invalid) {
            return Problem.of(
                    invalid instanceof LimitExceededException
                            ? HttpStatus.UNPROCESSABLE_CONTENT
                            : HttpStatus.BAD_REQUEST,
                    invalid.field(),
                    invalid.getMessage());
        }
        if (root instanceof OutOfMemoryError) {
            LOG.error("A request ran out of memory", root);
            return Problem.of(
                    HttpStatus.UNPROCESSABLE_CONTENT,
                    "jobs",
                    "This request needs more memory than the service has. Use fewer jobs, or start the service with a larger heap.");
        }
        if (root instanceof IOException
                && DISK_FULL.matcher(String.valueOf(root.getMessage())).find()) {
            LOG.error("The disk is full: {}", root.getMessage());
            return Problem.diskFull();
        }
        if (failure instanceof UnconfirmedWriteException) {
            LOG.error("The database did not confirm a write: {}", root.toString());
            return Problem.of(
                    HttpStatus.SERVICE_UNAVAILABLE,
                    "The database did not confirm this write; its disk may be failing, or its server down. The change was made whole or not at all, so look before you try again. Everything stored before is safe.");
        }
        if (failure instanceof MultipartException
                && String.valueOf(root.getMessage()).startsWith("Header section")) {
            return Problem.of(HttpStatus.BAD_REQUEST, "file", "The file's name is too long. Shorten it.");
        }
        return badRequest(failure).orElseGet(() -> serverFault(failure, root));
    }

    private Optional<Problem> badRequest(Exception failure) {
        Problem problem = null;
        if (failure instanceof HttpMessageNotReadableException unreadable) {
            problem = JsonProblems.of(unreadable.getCause());
        } else if (failure instanceof MethodArgumentTypeMismatchException mismatch) {
            problem = Problem.of(
                    HttpStatus.BAD_REQUEST, mismatch.getName(), JsonProblems.expected(mismatch.getRequiredType()));
        } else if (failure instanceof BindException binding && binding.getFieldError() != null) {
            String field = binding.getFieldError().getField();
            problem = Problem.of(HttpStatus.BAD_REQUEST, field, JsonProblems.expected(binding.getFieldType(field)));
        } else if (failure instanceof MaxUploadSizeExceededException) {
            problem = Problem.tooLarge(settings.limits().upload().toBytes());
        } else if (failure instanceof MultipartException || failure instanceof MissingServletRequestPartException) {
            problem = Problem.of(
                    HttpStatus.BAD_REQUEST,
                    "file",
                    "Send the file as the multipart field \"file\", as in: curl -F file=@trace.swf");
        } else if (failure instanceof org.apache.tomcat.util.http.InvalidParameterException) {
            problem = Problem.of(
                    HttpStatus.BAD_REQUEST,
                    "query",
                    "The query or the form cannot be decoded. Percent-encode its values as UTF-8.");
        } else if (failure instanceof HttpMediaTypeNotSupportedException media) {
            boolean file = media.getSupportedMediaTypes().contains(MediaType.MULTIPART_FORM_DATA);
            problem = Problem.of(
                    HttpStatus.UNSUPPORTED_MEDIA_TYPE,
                    file
                            ? "Send the file with Content-Type: multipart/form-data, as in: curl -F file=@trace.swf"
                            : "Add the header Content-Type: application/json.");
        } else if (failure instanceof NoResourceFoundException) {
            problem = Problem.of(HttpStatus.NOT_FOUND, "There is no such route. /swagger-ui.html lists them all.");
        } else if (failure instanceof ErrorResponse spring
                && spring.getStatusCode().is4xxClientError()) {
            problem = Problem.of(
                    HttpStatus.valueOf(spring.getStatusCode().value()),
                    requireNonNullElse(spring.getBody().getDetail(), "The request cannot be served."));
        } else if (failure instanceof DataIntegrityViolationException) {
            problem = Problem.of(HttpStatus.CONFLICT, "Something that this request needs was deleted while it ran.");
        }
        return Optional.ofNullable(problem);
    }

    private static Problem serverFault(Exception failure, Throwable root) {
        if (failure instanceof ConcurrencyFailureException) {
            LOG.error("A request lost against others that change the same data: {}", root.toString());
            return Problem.of(
                    HttpStatus.SERVICE_UNAVAILABLE,
                    "Other requests kept the same data busy, so this one changed nothing. Try again.");
        }
        if (failure instanceof DataAccessException || failure instanceof TransactionException) {
            LOG.error("The database failed: {}", root.toString());
            return Problem.of(
                    HttpStatus.SERVICE_UNAVAILABLE,
                    "The database cannot be used just now; its disk may be full, or its server down. Everything stored before is safe. Try again.");
        }
        LOG.error("A request failed", failure);
        return Problem.of(
                HttpStatus.INTERNAL_SERVER_ERROR,
                "Flowtime failed on this request, which is a bug. The server's log has the cause.");
    }
}
