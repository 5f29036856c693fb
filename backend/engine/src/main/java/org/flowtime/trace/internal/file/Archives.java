package org.flowtime.trace.internal.file;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.Limits;
import org.jspecify.annotations.Nullable;

/** Finds the one file in a zip or tar archive. */
final class Archives {
    /** What macOS and Windows put beside a file. */
    private static final Pattern SYSTEM_FILES =
            Pattern.compile("(?s)(.*/)?(__MACOSX/.*|\\._[^/]*|\\.DS_Store|Thumbs\\.db)");

    private static final Pattern WORKBOOK_PART = Pattern.compile("(?i)/?(\\[Content_Types]\\.xml|xl/workbook\\.xml)");
    private static final int NAMES_SHOWN = 5;
    private static final int MOST_TAR_ENTRIES = 1000;
    /** The library holds a header whole in memory, and a long name is part of it. */
    private static final int LONGEST_TAR_HEADER = 1 << 20;

    private Archives() {}

    /** Names that are not marked as UTF-8 may be in any code page. */
    private static ZipFile zip(Path path) throws IOException {
        return new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1);
    }

    static boolean isWorkbook(Path path) throws IOException {
        try (ZipFile zip = zip(path)) {
            if (zip.getEntry("mimetype") != null && zip.getEntry("content.xml") != null) {
                throw new Refusal("This is an OpenDocument file. Save it as .xlsx or CSV.");
            }
            return zip.stream()
                    .anyMatch(entry -> WORKBOOK_PART.matcher(entry.getName()).matches());
        }
    }

    static Contents.Source inZip(Path path, Limits limits) throws IOException {
        try (ZipFile zip = zip(path)) {
            String name = only(zip.stream()
                    .filter(entry -> !entry.isDirectory()
                            && !SYSTEM_FILES.matcher(entry.getName()).matches())
                    .map(ZipEntry::getName)
                    .limit(NAMES_SHOWN + 1)
                    .toList());
            ZipEntry entry = zip.getEntry(name);
            DecompressionLimit.check(entry.getSize(), limits);
            CRC32 sum = new CRC32();
            long size = DecompressionLimit.measure(new CheckedInputStream(zip.getInputStream(entry), sum), limits);
            if (size != entry.getSize() || sum.getValue() != entry.getCrc()) {
                throw new IOException("The entry is not as it declares");
            }
            return new Contents.Source(size, () -> entryOf(zip(path), name));
        }
    }

    private static InputStream entryOf(ZipFile zip, String name) throws IOException {
        return new BufferedInputStream(zip.getInputStream(zip.getEntry(name))) {
            @Override
            public void close() throws IOException {
                zip.close();
            }
        };
    }

    static Contents.Source inTar(Contents.Source archive, Limits limits) throws IOException {
        List<String> names = new ArrayList<>();
        long size = 0;
        try (MeteredStream bytes = new MeteredStream(archive.open());
                TarArchiveInputStream tar = new TarArchiveInputStream(bytes)) {
            for (TarArchiveEntry entry;
                    names.size() <= NAMES_SHOWN && (entry = nextFile(tar, bytes, limits)) != null; ) {
                names.add(entry.getName());
                size = DecompressionLimit.measure(tar, limits);
            }
        }
        only(names);
        return new Contents.Source(size, () -> {
            MeteredStream bytes = new MeteredStream(archive.open());
            TarArchiveInputStream tar = new TarArchiveInputStream(bytes);
            nextFile(tar, bytes, limits);
            return new BufferedInputStream(tar);
        });
    }

    private static @Nullable TarArchiveEntry nextFile(TarArchiveInputStream tar, MeteredStream bytes, Limits limits)
            throws IOException {
        for (int passed = 0; passed < MOST_TAR_ENTRIES; passed++) {
            bytes.allow(LONGEST_TAR_HEADER);
            TarArchiveEntry entry = tar.getNextEntry();
            if (entry == null) {
                return null;
            }
            DecompressionLimit.check(entry.getRealSize(), limits);
            boolean link = entry.isSymbolicLink() || entry.isLink();
            if (entry.isFile()
                    && !link
                    && !SYSTEM_FILES.matcher(entry.getName()).matches()) {
                bytes.allow(Long.MAX_VALUE);
                return entry;
            }
        }
        throw new Refusal("The archive has more than " + MOST_TAR_ENTRIES + " entries. Pack one file alone.");
    }

    private static String only(List<String> names) {
        if (names.isEmpty()) {
            throw new Refusal("The archive holds no file.");
        }
        if (names.size() > 1) {
            throw new Refusal("The archive holds more than one file: "
                    + names.stream()
                            .limit(NAMES_SHOWN)
                            .map(InvalidInputException::quote)
                            .collect(Collectors.joining(", "))
                    + (names.size() > NAMES_SHOWN ? " and more" : "")
                    + ". Extract it, and give the one with the jobs.");
        }
        return names.get(0);
    }
}
