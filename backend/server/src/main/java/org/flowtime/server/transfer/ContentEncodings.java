package org.flowtime.server.transfer;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Locale;
import org.flowtime.model.InvalidInputException;
import org.flowtime.server.web.Problem;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/** Refuses by name a body whose encoding is not read, which would otherwise pass for broken JSON or a broken form. */
@Component
class ContentEncodings extends OncePerRequestFilter {
    static boolean isGzip(@Nullable String encoding) {
        return "gzip".equalsIgnoreCase(encoding) || "x-gzip".equalsIgnoreCase(encoding);
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        String encoding = request.getHeader(HttpHeaders.CONTENT_ENCODING);
        boolean form = requireNonNullElse(request.getContentType(), "")
                .toLowerCase(Locale.ROOT)
                .startsWith("multipart/");
        if (encoding == null
                || encoding.isEmpty()
                || encoding.equalsIgnoreCase("identity")
                || (isGzip(encoding) && !form)) {
            chain.doFilter(request, response);
            return;
        }
        response.setHeader(HttpHeaders.ACCEPT_ENCODING, form ? "identity" : "gzip");
        Problem.of(
                        HttpStatus.UNSUPPORTED_MEDIA_TYPE,
                        "Content-Encoding " + InvalidInputException.quote(encoding) + " is not read here. "
                                + (form
                                        ? "Leave the header out, and send a gzipped file inside a plain form."
                                        : "Use gzip, or none."))
                .send(response);
    }
}
