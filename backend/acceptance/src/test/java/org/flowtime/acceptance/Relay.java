package org.flowtime.acceptance;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;

/** Passes loopback connections on to a port, and can make the open ones go silent, as a failover does. */
final class Relay implements AutoCloseable {
    private final ServerSocket server = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final List<Socket> nearEnds = new CopyOnWriteArrayList<>();
    private final Set<Socket> farEnds = ConcurrentHashMap.newKeySet();

    Relay(int target) throws IOException {
        inBackground(() -> {
            while (!server.isClosed()) {
                Socket near = server.accept();
                Socket far = new Socket(InetAddress.getLoopbackAddress(), target);
                near.setTcpNoDelay(true);
                far.setTcpNoDelay(true);
                nearEnds.add(near);
                farEnds.add(far);
                inBackground(() -> pump(near, far, far));
                inBackground(() -> pump(far, near, far));
            }
            return null;
        });
    }

    private Void pump(Socket from, Socket to, Socket far) throws IOException {
        from.getInputStream().transferTo(to.getOutputStream());
        if (farEnds.contains(far)) {
            to.close();
        }
        return null;
    }

    /** A closed socket ends the work with an exception, which is of no interest. */
    private static void inBackground(Callable<Void> work) {
        Thread thread = new Thread(new FutureTask<>(work));
        thread.setDaemon(true);
        thread.start();
    }

    int port() {
        return server.getLocalPort();
    }

    /** Closes the far end of each open connection, and tells the near end nothing. New connections work. */
    void goSilent() throws IOException {
        List<Socket> open = List.copyOf(farEnds);
        open.forEach(farEnds::remove);
        for (Socket far : open) {
            far.close();
        }
    }

    @Override
    public void close() throws IOException {
        server.close();
        goSilent();
        for (Socket near : nearEnds) {
            near.close();
        }
    }
}
