package org.flowtime.server.capacity;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.flowtime.server.Settings;
import org.flowtime.server.web.Problem;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/** Refuses a body that declares itself too large, and ends a request's lease at the latest with the request. */
@Component
class CapacityFilter extends OncePerRequestFilter {
    private final Capacity capacity;
    private final long largestBody;

    CapacityFilter(Capacity capacity, Settings settings) {
        this.capacity = capacity;
        this.largestBody = settings.limits().upload().toBytes();
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        if (request.getContentLengthLong() > largestBody) {
            Problem.tooLarge(largestBody).send(response);
            return;
        }
        try {
            chain.doFilter(request, response);
        } finally {
            capacity.release();
        }
    }
}
