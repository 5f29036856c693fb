package org.flowtime.server.store;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Measures how far a database file can grow, and holds some of that room in a ballast file, where no other program takes it. */
class DiskReserve {
    private static final Logger LOG = LoggerFactory.getLogger(DiskReserve.class);
    private static final long LARGEST_BALLAST = 8 << 20;
    private static final Path PROCESS_LIMITS = Path.of("/proc/self/limits");
    private static final Pattern FILE_SIZE_LIMIT = Pattern.compile("Max file size +(\\d{1,18}) ");

    private final File database;
    private final File ballast;

    /** {@code name} is the database's path without its suffix. */
    DiskReserve(String name) {
        database = new File(name + ".mv.db");
        ballast = new File(name + ".reserve");
    }

    /** In bytes, with the ballast counted as free. */
    synchronized long room() {
        return Math.min(database.getUsableSpace() + ballast.length(), fileSizeLimit() - database.length());
    }

    /** That of {@code ulimit -f}, which Java cannot ask for but Linux shows. */
    private static long fileSizeLimit() {
        try {
            Matcher limit = FILE_SIZE_LIMIT.matcher(Files.readString(PROCESS_LIMITS));
            return limit.find() ? Long.parseLong(limit.group(1)) : Long.MAX_VALUE;
        } catch (IOException notLinux) {
            return Long.MAX_VALUE;
        }
    }

    /** Makes the ballast as large as it may be while at least half of the room is free. Returns the {@link #room}. */
    synchronized long adjust() {
        long room = room();
        resize(Math.max(0, Math.min(LARGEST_BALLAST, room / 2)));
        return room;
    }

    synchronized void release() {
        resize(0);
    }

    private void resize(long size) {
        long present = ballast.length();
        if (size == present) {
            return;
        }
        // Random bytes take their room even on a file system that compresses.
        byte[] added = new byte[(int) Math.max(0, size - present)];
        ThreadLocalRandom.current().nextBytes(added);
        try (RandomAccessFile file = new RandomAccessFile(ballast, "rw")) {
            file.setLength(Math.min(size, present));
            file.seek(file.length());
            file.write(added);
        } catch (IOException failure) {
            LOG.debug("The ballast file could not be resized", failure);
        }
    }
}
