package org.flowtime.trace.internal.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.flowtime.model.LimitExceededException;
import org.flowtime.model.Limits;
import org.flowtime.trace.internal.file.DecompressionLimit;

/** Checks, before the library parses a workbook, that nothing which it would hold whole in memory is huge. */
final class WorkbookGuard {
    private static final long LONGEST_ROW = 4L << 20;
    private static final long LARGEST_STRING_TABLE = 128L << 20;
    private static final long LARGEST_OTHER_PART = 32L << 20;
    private static final int ROW_END = ascii("row>");
    private static final int STRING_END = ascii("/si>");
    private static final int REFERENCE = ascii(" r=\"");
    /** Bit 6 of four bytes: it is set in letters, and not in digits or quotes. The last column, XFD, has three letters. */
    private static final int FOUR_LETTERS = 0x40404040;

    private WorkbookGuard() {}

    private static int ascii(String fourCharacters) {
        return ByteBuffer.wrap(fourCharacters.getBytes(StandardCharsets.US_ASCII))
                .getInt();
    }

    /** What a workbook has that the library must be told of, or be spared. */
    record Findings(boolean hasStyles, boolean hasDateCells) {}

    static Findings check(Path path, Limits limits) throws IOException {
        try (ZipFile zip = new ZipFile(path.toFile())) {
            long declared = 0;
            for (ZipEntry entry : Collections.list(zip.entries())) {
                DecompressionLimit.check(entry.getSize(), limits);
                declared += entry.getSize();
                DecompressionLimit.check(declared, limits);
            }
            boolean hasDateCells = false;
            for (ZipEntry entry : Collections.list(zip.entries())) {
                try (InputStream bytes = zip.getInputStream(entry)) {
                    hasDateCells |= scan(entry, bytes);
                }
            }
            return new Findings(
                    zip.stream()
                            .anyMatch(entry ->
                                    entry.getName().toLowerCase(Locale.ROOT).contains("styles")),
                    hasDateCells);
        }
    }

    /** Returns whether the part has cells of the type d. */
    private static boolean scan(ZipEntry entry, InputStream bytes) throws IOException {
        String name = entry.getName().toLowerCase(Locale.ROOT);
        boolean strings = name.contains("sharedstrings");
        boolean parsed = strings
                || name.contains("sheet")
                || name.contains("styles")
                || name.contains("workbook")
                || name.contains("content_types");
        long longestStretch = name.contains("sheet") || strings ? LONGEST_ROW : LARGEST_OTHER_PART;
        refuseIf(
                strings && entry.getSize() > LARGEST_STRING_TABLE,
                "The workbook's text decompresses to more than 128 MB. Save the sheet as CSV.");
        byte[] buffer = new byte[1 << 16];
        long size = 0;
        long lastEnd = 0;
        long recent = 0;
        boolean hasDateCells = false;
        for (int read; (read = bytes.read(buffer)) >= 0; ) {
            for (int index = 0; parsed && index < read; index++) {
                recent = recent << 8 | (buffer[index] & 0xff);
                hasDateCells |= DateCells.endsWithMark(recent);
                lastEnd = (int) recent == ROW_END || (int) recent == STRING_END ? size + index : lastEnd;
                refuseIf(
                        (int) (recent >>> 32) == REFERENCE && (recent & FOUR_LETTERS) == FOUR_LETTERS,
                        "A cell lies past the last column that a sheet can have.");
            }
            size += read;
            refuseIf(size > entry.getSize(), "The workbook decompresses to more than it declares.");
            refuseIf(
                    parsed && size - lastEnd > longestStretch,
                    "A row or another part of the workbook decompresses to more than the limit of "
                            + (longestStretch >> 20) + " MB.");
        }
        return hasDateCells;
    }

    private static void refuseIf(boolean tooLarge, String message) {
        if (tooLarge) {
            throw new LimitExceededException("file", message);
        }
    }
}
