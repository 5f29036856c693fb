package org.flowtime.server.web;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.flowtime.model.InvalidInputException;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.core.MethodParameter;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;

/** Refuses a query parameter that the route does not have, as a misspelt option would otherwise be ignored in silence. */
final class KnownParameters implements HandlerInterceptor {
    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        if (request.getQueryString() != null
                && handler instanceof HandlerMethod route
                && route.getBeanType().getName().startsWith("org.flowtime.")) {
            List<String> known = Arrays.stream(route.getMethodParameters())
                    .flatMap(KnownParameters::names)
                    .toList();
            for (String name : Collections.list(request.getParameterNames())) {
                if (!known.contains(name)) {
                    throw new InvalidInputException(
                            name,
                            "This query parameter is not known. "
                                    + (known.isEmpty()
                                            ? "This route has none."
                                            : "The ones here are: " + String.join(", ", known) + "."));
                }
            }
        }
        return true;
    }

    private static Stream<String> names(MethodParameter parameter) {
        if (parameter.hasParameterAnnotation(ParameterObject.class)) {
            return Arrays.stream(parameter.getParameterType().getRecordComponents())
                    .map(RecordComponent::getName);
        }
        return parameter.hasParameterAnnotation(RequestParam.class)
                ? Stream.of(parameter.getParameter().getName())
                : Stream.empty();
    }
}
