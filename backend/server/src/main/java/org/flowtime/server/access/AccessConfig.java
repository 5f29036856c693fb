package org.flowtime.server.access;

import java.io.IOException;
import org.flowtime.server.Settings;
import org.flowtime.server.web.Problem;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.web.server.autoconfigure.ServerProperties;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.AnonymousAuthenticationFilter;
import org.springframework.web.filter.CorsFilter;
import org.springframework.web.filter.ForwardedHeaderFilter;

@Configuration(proxyBeanMethods = false)
class AccessConfig {
    private static final Logger LOG = LoggerFactory.getLogger(AccessConfig.class);

    /** These hold no user's data, and the dashboard must load before it can ask for the token. */
    private static final String[] OPEN = {
        "/",
        "/index.html",
        "/icon.svg",
        "/css/**",
        "/js/**",
        "/webjars/**",
        "/_static/**",
        "/swagger-ui.html",
        "/swagger-ui/**",
        "/v3/api-docs/**",
        "/v3/api-docs.yaml",
        "/actuator/health/**"
    };

    /** Anyone can send these headers, so they count only where the setting says that a proxy sets them. */
    @Bean
    FilterRegistrationBean<ForwardedHeaderFilter> forwardedHeaders(Settings settings) {
        ForwardedHeaderFilter filter = new ForwardedHeaderFilter(/* useStandardHeader= */ false);
        filter.setUseForwardedPrefix(true);
        filter.setRelativeRedirects(true);
        FilterRegistrationBean<ForwardedHeaderFilter> registration = new FilterRegistrationBean<>(filter);
        registration.setOrder(Ordered.HIGHEST_PRECEDENCE);
        registration.setEnabled(settings.trustProxy());
        return registration;
    }

    @Bean
    SecurityFilterChain access(HttpSecurity http, Settings settings, ServerProperties server) throws IOException {
        boolean onLoopback = server.getAddress() != null && server.getAddress().isLoopbackAddress();
        boolean hasToken = !settings.token().isEmpty();
        if (!onLoopback && !hasToken) {
            LOG.warn(
                    "Listening beyond loopback with no token: anyone who can reach this port can read, add and delete runs. Set FLOWTIME_TOKEN.");
        }
        AllowedOrigins origins = new AllowedOrigins(settings.allowedOrigins());
        // No cookie carries authority, so there is nothing for a CSRF token to protect that the origin check does not.
        return http.csrf(AbstractHttpConfigurer::disable)
                .logout(AbstractHttpConfigurer::disable)
                .requestCache(AbstractHttpConfigurer::disable)
                .sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
                .headers(headers -> headers.addHeaderWriter(new ContentSecurityPolicy()))
                .addFilterBefore(new SameSiteFilter(onLoopback, settings.allowedHosts(), origins), CorsFilter.class)
                .cors(cors -> cors.configurationSource(origins))
                .addFilterBefore(new TokenFilter(settings.token()), AnonymousAuthenticationFilter.class)
                .authorizeHttpRequests(requests -> requests.requestMatchers(hasToken ? OPEN : new String[] {"/**"})
                        .permitAll()
                        .anyRequest()
                        .authenticated())
                .exceptionHandling(errors -> errors.authenticationEntryPoint((request, response, failure) -> {
                    response.setHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
                    Problem.of(
                                    HttpStatus.UNAUTHORIZED,
                                    "This service needs its token. Add the header Authorization: Bearer <the value of FLOWTIME_TOKEN>.")
                            .send(response);
                }))
                .build();
    }
}
