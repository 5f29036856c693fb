package org.flowtime.server.transfer;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;

/** Bytes that are written once and then read once. On Unix the file has no name, so even a kill leaves nothing behind. */
final class TemporaryFile implements Closeable {
    private final FileChannel channel;

    TemporaryFile() throws IOException {
        channel = FileChannel.open(
                Files.createTempFile("flowtime", ".spool"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
    }

    OutputStream output() {
        return Channels.newOutputStream(channel);
    }

    InputStream fromStart() throws IOException {
        return Channels.newInputStream(channel.position(0));
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
