package org.flowtime.server.access;

import jakarta.servlet.http.HttpServletRequest;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.web.cors.CorsConfiguration;
import org.springframework.web.cors.CorsConfigurationSource;

/** The pages elsewhere that may call the service, and what their browsers are told. */
final class AllowedOrigins implements CorsConfigurationSource {
    private final List<String> origins;

    AllowedOrigins(List<String> origins) {
        this.origins = origins.stream().map(AllowedOrigins::normalised).toList();
    }

    /** As a browser writes it: in lower case, and without a slash or the scheme's own port. */
    static String normalised(String origin) {
        String plain = origin.toLowerCase(Locale.ROOT).replaceFirst("/$", "");
        return plain.replaceFirst(plain.startsWith("https:") ? ":443$" : ":80$", "");
    }

    boolean contains(@Nullable String origin) {
        return origin != null && origins.contains(normalised(origin));
    }

    /** Null for any other request, which is then either the service's own or refused already. */
    @Override
    public @Nullable CorsConfiguration getCorsConfiguration(HttpServletRequest request) {
        if (!contains(request.getHeader(HttpHeaders.ORIGIN))) {
            return null;
        }
        CorsConfiguration cors = new CorsConfiguration();
        cors.setAllowedOrigins(origins);
        cors.setAllowedMethods(List.of(CorsConfiguration.ALL));
        cors.setAllowedHeaders(List.of(CorsConfiguration.ALL));
        cors.setExposedHeaders(List.of(HttpHeaders.LOCATION, HttpHeaders.RETRY_AFTER, HttpHeaders.CONTENT_DISPOSITION));
        cors.setAllowPrivateNetwork(true);
        cors.setMaxAge(Duration.ofMinutes(10));
        return cors;
    }
}
