package org.flowtime.server.launch;

import static java.util.Objects.requireNonNullElse;

import java.net.Inet6Address;
import java.net.InetAddress;
import java.nio.file.Path;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.boot.web.server.autoconfigure.ServerProperties;
import org.springframework.context.event.EventListener;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;

/** Ends the start-up log with where the service is, and where it keeps its data. */
@Component
class ReadyMessage {
    private static final Logger LOG = LoggerFactory.getLogger(ReadyMessage.class);
    private static final String H2_FILE = "jdbc:h2:file:";

    private final Environment environment;
    private final ServerProperties server;

    ReadyMessage(Environment environment, ServerProperties server) {
        this.environment = environment;
        this.server = server;
    }

    @EventListener(ApplicationReadyEvent.class)
    void log() {
        LOG.info(
                "Flowtime is ready at http://{}:{}{}, with its data in {}",
                host(),
                environment.getProperty("local.server.port"),
                requireNonNullElse(server.getServlet().getContextPath(), ""),
                store(environment.getRequiredProperty("spring.datasource.url")));
    }

    private String host() {
        InetAddress address = server.getAddress();
        if (address == null
                || address.isAnyLocalAddress()
                || address.getHostAddress().equals("127.0.0.1")) {
            return "localhost";
        }
        return address instanceof Inet6Address ? "[" + address.getHostAddress() + "]" : address.getHostAddress();
    }

    /** A URL's parameters may hold a password, and are left out. */
    private static String store(String url) {
        String plain = url.replaceFirst(url.startsWith(H2_FILE) ? ";.*" : "[;?].*", "");
        return plain.startsWith(H2_FILE)
                ? String.valueOf(Path.of(plain.substring(H2_FILE.length()))
                        .toAbsolutePath()
                        .getParent())
                : plain;
    }
}
