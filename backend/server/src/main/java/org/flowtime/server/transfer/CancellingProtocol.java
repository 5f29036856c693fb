package org.flowtime.server.transfer;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import org.apache.coyote.ActionCode;
import org.apache.coyote.Processor;
import org.apache.coyote.http11.Http11NioProtocol;
import org.apache.coyote.http11.Http11Processor;
import org.apache.tomcat.util.net.AbstractEndpoint.Handler.SocketState;
import org.apache.tomcat.util.net.SocketWrapperBase;
import org.flowtime.model.Cancellation;
import org.flowtime.server.capacity.PolledCondition;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.stereotype.Component;

/**
 * Tomcat's usual protocol, but a request's work is cancelled once its client has closed the connection. The servlet API shows
 * that only when a write fails, and a long run writes nothing until it ends.
 */
public final class CancellingProtocol extends Http11NioProtocol {
    private static final Duration BETWEEN_PROBES = Duration.ofMillis(500);

    @Component
    static class Installer implements WebServerFactoryCustomizer<TomcatServletWebServerFactory> {
        @Override
        public void customize(TomcatServletWebServerFactory factory) {
            factory.setProtocol(CancellingProtocol.class.getName());
        }
    }

    @Override
    protected Processor createProcessor() {
        return new Http11Processor(this, getAdapter()) {
            @Override
            public SocketState service(SocketWrapperBase<?> socket) throws IOException {
                try {
                    return Cancellation.call(
                            new PolledCondition(BETWEEN_PROBES, () -> clientHasLeft(socket)), () -> serve(socket));
                } catch (UncheckedIOException failure) {
                    throw failure.getCause();
                }
            }

            private SocketState serve(SocketWrapperBase<?> socket) {
                try {
                    return super.service(socket);
                } catch (IOException failure) {
                    throw new UncheckedIOException(failure);
                }
            }

            /** The probe does not block, and what it reads stays in the socket's buffer for the next request. */
            private boolean clientHasLeft(SocketWrapperBase<?> socket) {
                try {
                    socket.isReadyForRead();
                    return false;
                } catch (IOException closed) {
                    // Nothing more is sent, so half a table cannot end as if it were whole.
                    action(ActionCode.CLOSE_NOW, closed);
                    return true;
                }
            }
        };
    }
}
