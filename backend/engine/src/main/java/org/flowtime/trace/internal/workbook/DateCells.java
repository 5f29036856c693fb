package org.flowtime.trace.internal.workbook;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** A sheet may hold a date as ISO text in a cell of the type d, at which the library stops. */
final class DateCells {
    private static final long MARK =
            ByteBuffer.wrap("\0\0 t=\"d\"".getBytes(StandardCharsets.US_ASCII)).getLong();

    private static final long SIX_BYTES = (1L << 48) - 1;

    private DateCells() {}

    /** Whether the last bytes read are that type's attribute. */
    static boolean endsWithMark(long recentBytes) {
        return (recentBytes & SIX_BYTES) == MARK;
    }

    /** Copies a workbook, giving such cells the type of an error, whose text the library hands on as it stands. */
    static void retype(Path from, Path to) throws IOException {
        try (ZipFile zip = new ZipFile(from.toFile());
                ZipOutputStream copy = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(to)))) {
            copy.setLevel(Deflater.BEST_SPEED);
            for (ZipEntry entry : Collections.list(zip.entries())) {
                copy.putNextEntry(new ZipEntry(entry.getName()));
                try (InputStream bytes = zip.getInputStream(entry)) {
                    retype(bytes, copy);
                }
            }
        }
    }

    private static void retype(InputStream bytes, OutputStream copy) throws IOException {
        byte[] buffer = new byte[1 << 16];
        long recent = 0;
        for (int read; (read = bytes.read(buffer)) >= 0; ) {
            for (int index = 0; index < read; index++) {
                recent = recent << 8 | (buffer[index] & 0xff);
                // No other type starts with a d, so the closing quote need not be waited for.
                if (endsWithMark(recent << 8 | '"')) {
                    buffer[index] = 'e';
                }
            }
            copy.write(buffer, 0, read);
        }
    }
}
