package org.flowtime.server.access;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.flowtime.server.web.Problem;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.web.filter.OncePerRequestFilter;

/** Keeps a web page elsewhere from using the service, whether directly or by pointing its own host name at loopback. */
final class SameSiteFilter extends OncePerRequestFilter {
    private static final Pattern LOOPBACK = Pattern.compile("localhost|127(\\.\\d{1,3}){3}|\\[::1\\]");

    private final boolean checksHost;
    private final List<String> allowedHosts;

    /** Beyond loopback the service cannot know its own names, so it checks the host only if it is given some. */
    SameSiteFilter(boolean onLoopback, List<String> allowedHosts) {
        this.checksHost = onLoopback || !allowedHosts.isEmpty();
        this.allowedHosts =
                allowedHosts.stream().map(host -> host.toLowerCase(Locale.ROOT)).toList();
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        String host = request.getServerName().toLowerCase(Locale.ROOT);
        if (checksHost && !LOOPBACK.matcher(host).matches() && !allowedHosts.contains(host)) {
            Problem.of(
                            HttpStatus.FORBIDDEN,
                            "The service does not answer to this Host. Use localhost, or add the name to FLOWTIME_ALLOWED_HOSTS.")
                    .send(response);
        } else if (isFromElsewhere(request)) {
            Problem.of(HttpStatus.FORBIDDEN, "Requests from a page of another Origin are refused.")
                    .send(response);
        } else {
            chain.doFilter(request, response);
        }
    }

    /** A link from elsewhere may still be followed. */
    private static boolean isFromElsewhere(HttpServletRequest request) {
        String origin = request.getHeader(HttpHeaders.ORIGIN);
        if (origin != null) {
            return !origin.replaceFirst("^https?://", "").equalsIgnoreCase(request.getHeader(HttpHeaders.HOST));
        }
        return "cross-site".equals(request.getHeader("Sec-Fetch-Site"))
                && !"navigate".equals(request.getHeader("Sec-Fetch-Mode"));
    }
}
