package org.flowtime.server.transfer;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Type;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.flowtime.model.InvalidInputException;
import org.flowtime.server.Settings;
import org.flowtime.server.web.Problem;
import org.flowtime.server.web.ProblemException;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.servlet.mvc.method.annotation.RequestBodyAdviceAdapter;

/**
 * Receives and decompresses the whole of a JSON body before it is parsed. Parsing takes memory and a core, which a client that
 * pauses in mid-upload would otherwise hold.
 */
@ControllerAdvice
class WholeBodies extends RequestBodyAdviceAdapter {
    private static final int KEPT_IN_MEMORY = 128 << 10;

    private final long largestBody;

    WholeBodies(Settings settings) {
        this.largestBody = settings.limits().upload().toBytes();
    }

    private record Received(HttpHeaders headers, InputStream body) implements HttpInputMessage {
        @Override
        public HttpHeaders getHeaders() {
            return headers;
        }

        @Override
        public InputStream getBody() {
            return body;
        }
    }

    @Override
    public boolean supports(MethodParameter parameter, Type type, Class<? extends HttpMessageConverter<?>> converter) {
        return true;
    }

    @Override
    public HttpInputMessage beforeBodyRead(
            HttpInputMessage message,
            MethodParameter parameter,
            Type type,
            Class<? extends HttpMessageConverter<?>> converter)
            throws IOException {
        boolean compressed = ContentEncodings.isGzip(message.getHeaders().getFirst(HttpHeaders.CONTENT_ENCODING));
        try (InputStream source = compressed ? new GZIPInputStream(message.getBody(), 1 << 16) : message.getBody()) {
            return new Received(message.getHeaders(), receive(source));
        } catch (ZipException | EOFException broken) {
            if (!compressed) {
                throw broken;
            }
            throw new InvalidInputException(
                    "body", "The body is marked Content-Encoding: gzip, but is no gzip, or is cut off.");
        }
    }

    private InputStream receive(InputStream source) throws IOException {
        byte[] bytes = source.readNBytes(KEPT_IN_MEMORY);
        if (bytes.length >= 2 && bytes[0] == 0x1f && bytes[1] == (byte) 0x8b) {
            throw new InvalidInputException("body", "The body is gzipped. Add the header Content-Encoding: gzip.");
        }
        checkSize(bytes.length);
        if (bytes.length < KEPT_IN_MEMORY) {
            return new ByteArrayInputStream(bytes);
        }
        TemporaryFile file = untilTheRequestEnds(new TemporaryFile());
        OutputStream target = file.output();
        long size = 0;
        for (int count = bytes.length; count > 0; count = source.readNBytes(bytes, 0, bytes.length)) {
            size += count;
            checkSize(size);
            target.write(bytes, 0, count);
        }
        return file.fromStart();
    }

    private void checkSize(long size) {
        if (size > largestBody) {
            throw new ProblemException(Problem.tooLarge(largestBody));
        }
    }

    private static TemporaryFile untilTheRequestEnds(TemporaryFile file) {
        Runnable close = () -> {
            try {
                file.close();
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        };
        RequestContextHolder.currentRequestAttributes()
                .registerDestructionCallback("body", close, RequestAttributes.SCOPE_REQUEST);
        return file;
    }
}
