package org.flowtime.acceptance;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;

/** A connection to the service that sends what it is told, and reads no more than the head of the reply. */
final class SlowClient implements AutoCloseable {
    private final Socket socket = new Socket();

    private SlowClient(Api api, String head) throws IOException {
        socket.setReceiveBufferSize(4096);
        socket.setSoTimeout(120_000);
        socket.connect(new InetSocketAddress(
                InetAddress.getLoopbackAddress(), URI.create(api.url()).getPort()));
        send(head + "Host: localhost\r\n\r\n");
    }

    static SlowClient downloading(Api api, String path) throws IOException {
        return new SlowClient(api, "GET " + path + " HTTP/1.1\r\n");
    }

    /** In the body, a single quote stands for a double one. */
    static SlowClient posting(Api api, String path, String body) throws IOException {
        SlowClient client = new SlowClient(
                api,
                "POST " + path + " HTTP/1.1\r\nContent-Type: application/json\r\nContent-Length: " + body.length()
                        + "\r\n");
        client.send(body.replace('\'', '"'));
        return client;
    }

    /** Sends a simulation of this many listed jobs, all but its {@link #finishUpload end}. */
    static SlowClient uploading(Api api, int jobs) throws IOException {
        String start = "{\"policy\": \"fcfs\", \"jobs\": [{\"release\": 0, \"size\": 1}"
                + ", {\"release\": 1, \"size\": 2}".repeat(jobs - 1);
        SlowClient client = new SlowClient(
                api,
                "POST /simulations HTTP/1.1\r\nContent-Type: application/json\r\nContent-Length: "
                        + (start.length() + 2) + "\r\n");
        client.send(start);
        return client;
    }

    void finishUpload() throws IOException {
        send("]}");
    }

    private void send(String text) throws IOException {
        socket.getOutputStream().write(text.getBytes(StandardCharsets.UTF_8));
    }

    int status() throws IOException {
        return Integer.parseInt(
                new String(socket.getInputStream().readNBytes(12), StandardCharsets.UTF_8).substring(9));
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
