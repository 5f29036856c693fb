package org.flowtime.server.access;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.flowtime.server.web.Hashes;
import org.springframework.core.io.ClassPathResource;
import org.springframework.security.web.header.HeaderWriter;

/** Lets pages load nothing from other hosts and run no inline script but the dashboard's import map. */
final class ContentSecurityPolicy implements HeaderWriter {
    private static final Pattern IMPORT_MAP =
            Pattern.compile("<script type=\"importmap\">(.*?)</script>", Pattern.DOTALL);
    private static final String STRICT =
            "default-src 'self'; img-src 'self' data:; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";

    private final String dashboard;

    ContentSecurityPolicy() {
        try {
            Matcher map = IMPORT_MAP.matcher(
                    new ClassPathResource("static/index.html").getContentAsString(StandardCharsets.UTF_8));
            byte[] hash = Hashes.sha256().digest((map.find() ? map.group(1) : "").getBytes(StandardCharsets.UTF_8));
            dashboard = STRICT + "; script-src 'self' 'sha256-"
                    + Base64.getEncoder().encodeToString(hash) + "'";
        } catch (IOException missing) {
            throw new UncheckedIOException(missing);
        }
    }

    @Override
    public void writeHeaders(HttpServletRequest request, HttpServletResponse response) {
        boolean swagger = request.getRequestURI().startsWith(request.getContextPath() + "/swagger-ui");
        response.setHeader(
                "Content-Security-Policy", swagger ? STRICT + "; style-src 'self' 'unsafe-inline'" : dashboard);
    }
}
