package org.flowtime.server.transfer;

import org.flowtime.server.capacity.Capacity;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;

/** Ends a request's lease when its reply is ready, since the client may be slow to read it. */
@ControllerAdvice
class ReleaseBeforeReply implements ResponseBodyAdvice<Object> {
    private final Capacity capacity;

    ReleaseBeforeReply(Capacity capacity) {
        this.capacity = capacity;
    }

    @Override
    public boolean supports(MethodParameter returnType, Class<? extends HttpMessageConverter<?>> converter) {
        return true;
    }

    @Override
    public @Nullable Object beforeBodyWrite(
            @Nullable Object body,
            MethodParameter returnType,
            MediaType mediaType,
            Class<? extends HttpMessageConverter<?>> converter,
            ServerHttpRequest request,
            ServerHttpResponse response) {
        capacity.release();
        return body;
    }
}
