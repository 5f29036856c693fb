package org.flowtime.server.access;

import static java.util.Objects.requireNonNullElse;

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

    /** The same for everyone. They load even where a proxy hides the origin, so that the page can show what to fix. */
    private static final Pattern SCRIPTS = Pattern.compile("/(js|webjars|_static)/.*");

    private final boolean checksHost;
    private final List<String> allowedHosts;
    private final AllowedOrigins allowedOrigins;

    /** Beyond loopback the service cannot know its own names, so it checks the host only if it is given some. */
    SameSiteFilter(boolean onLoopback, List<String> allowedHosts, AllowedOrigins allowedOrigins) {
        this.checksHost = onLoopback || !allowedHosts.isEmpty();
        this.allowedHosts =
                allowedHosts.stream().map(host -> host.toLowerCase(Locale.ROOT)).toList();
        this.allowedOrigins = allowedOrigins;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        // A page that reaches the service directly can set X-Forwarded-Host, but not Host, so both must be known.
        String direct = requireNonNullElse(request.getHeader(HttpHeaders.HOST), "localhost")
                .replaceFirst(":\\d*$", "");
        if (checksHost && !(isKnown(request.getServerName()) && isKnown(direct))) {
            Problem.of(
                            HttpStatus.FORBIDDEN,
                            "The service does not answer to this Host. Use localhost, or add the name to FLOWTIME_ALLOWED_HOSTS.")
                    .send(response);
        } else if (isFromElsewhere(request) && !isScript(request)) {
            Problem.of(
                            HttpStatus.FORBIDDEN,
                            "Requests from a page of another Origin are refused. To allow one, add it to FLOWTIME_ALLOWED_ORIGINS. A proxy must pass the Host header on with its port; in nginx that is $http_host.")
                    .send(response);
        } else {
            chain.doFilter(request, response);
        }
    }

    private boolean isKnown(String name) {
        String host = name.toLowerCase(Locale.ROOT);
        return LOOPBACK.matcher(host).matches() || allowedHosts.contains(host);
    }

    private static boolean isScript(HttpServletRequest request) {
        return request.getMethod().equals("GET")
                && SCRIPTS.matcher(request.getServletPath()).matches();
    }

    /** The browser's own word counts where it gives it, as a proxy may drop the port from Host. A link may be followed. */
    private boolean isFromElsewhere(HttpServletRequest request) {
        String origin = request.getHeader(HttpHeaders.ORIGIN);
        String site = request.getHeader("Sec-Fetch-Site");
        if (origin == null) {
            return "cross-site".equals(site) && !"navigate".equals(request.getHeader("Sec-Fetch-Mode"));
        }
        return !"same-origin".equals(site) && !isOwn(origin, request) && !allowedOrigins.contains(origin);
    }

    /** The second form follows a trusted proxy's headers. */
    private static boolean isOwn(String origin, HttpServletRequest request) {
        return origin.replaceFirst("^https?://", "").equalsIgnoreCase(request.getHeader(HttpHeaders.HOST))
                || AllowedOrigins.normalised(origin)
                        .equals(AllowedOrigins.normalised(
                                request.getScheme() + "://" + request.getServerName() + ":" + request.getServerPort()));
    }
}
