package org.flowtime.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.flowtime.Samples;
import org.flowtime.model.Job;
import org.flowtime.model.Limits;
import org.flowtime.model.NumberText;
import org.flowtime.model.Rational;
import org.junit.jupiter.api.io.TempDir;

/** Writes small files, and reads them as traces. */
abstract class TraceFiles {
    private static final int MOST_ATTEMPTS = 4;

    @TempDir
    Path folder;

    static Map<ImportOption, String> options(String query) {
        Map<ImportOption, String> options = new EnumMap<>(ImportOption.class);
        for (ImportOption option : ImportOption.values()) {
            Matcher given =
                    Pattern.compile("(?:^|&)" + option.key() + "=([^&]*)").matcher(query);
            if (given.find()) {
                options.put(option, given.group(1));
            }
        }
        return options;
    }

    Trace read(byte[] content, String query, Limits limits) {
        try {
            // Overwriting a file would make ext4 wait for the disk.
            Files.deleteIfExists(folder.resolve("upload"));
            return Traces.read(Files.write(folder.resolve("upload"), content), options(query), limits);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    Trace read(byte[] content) {
        return read(content, "", Limits.DEFAULT);
    }

    Trace read(String text, String query) {
        return read(text.getBytes(StandardCharsets.UTF_8), query, Limits.DEFAULT);
    }

    Trace read(String text) {
        return read(text, "");
    }

    UnreadableTraceException refusal(String text, String query) {
        UnreadableTraceException refusal =
                catchThrowableOfType(UnreadableTraceException.class, () -> read(text, query));
        assertThat(refusal).isNotNull();
        return refusal;
    }

    /** As "release,size release,size". */
    static String jobs(Trace trace) {
        return Samples.list(trace.instance()).stream()
                .map(job -> NumberText.format(job.release()) + "," + NumberText.format(job.size()))
                .collect(Collectors.joining(" "));
    }

    /** Each job's release and size, with the first job's release as 0. */
    static List<List<Rational>> pairs(Trace trace) {
        return fromFirstRelease(Samples.list(trace.instance()).stream()
                .map(job -> List.of(job.release(), job.size()))
                .toList());
    }

    static List<List<Rational>> fromFirstRelease(List<List<Rational>> jobs) {
        return jobs.stream()
                .map(job -> List.of(job.get(0).subtract(jobs.get(0).get(0)), job.get(1)))
                .toList();
    }

    /** Whether a message offers an option, and does not merely use its name as a word. */
    static boolean namesOption(String message, String option) {
        return Pattern.compile(
                        "\\b" + option + "=|(options?|column as) (\\w+ and )?" + option + "\\b|and " + option + " if")
                .matcher(message)
                .find();
    }

    /** Gives each true option only after a message has named it, and returns the query that gave the right jobs. */
    String followAdvice(byte[] file, Map<String, String> truth, long[] releases, long[] sizes, String description) {
        Map<String, String> given = new TreeMap<>();
        List<String> messages = new ArrayList<>();
        for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
            String query = given.entrySet().stream().map(Object::toString).collect(Collectors.joining("&"));
            String said;
            try {
                Trace trace = read(file, query, Limits.DEFAULT);
                if (isRight(trace, releases, sizes)) {
                    return query;
                }
                said = String.join(" ", trace.notes());
            } catch (UnreadableTraceException refusal) {
                said = refusal.getMessage();
            }
            messages.add(query + ": " + said);
            for (Map.Entry<String, String> option : truth.entrySet()) {
                if (namesOption(said, option.getKey())) {
                    given.put(option.getKey(), option.getValue());
                }
            }
        }
        throw new AssertionError("Misread: " + String.join(" // ", messages) + " // " + description);
    }

    /** Jobs of an unknown unit are right in any one unit, and the others only in theirs. */
    private static boolean isRight(Trace trace, long[] releases, long[] sizes) {
        Rational seconds = trace.timeUnit() != null
                ? Notation.SECONDS.get(trace.timeUnit())
                : Rational.of(sizes[0]).divide(trace.instance().sizes().get(0));
        return pairs(trace)
                .equals(IntStream.range(0, sizes.length)
                        .mapToObj(job -> List.of(
                                Rational.of(releases[job] - releases[0]).divide(seconds),
                                Rational.of(sizes[job]).divide(seconds)))
                        .toList());
    }

    static byte[] resource(String name) throws IOException {
        try (InputStream bytes = TraceFiles.class.getResourceAsStream(name)) {
            return bytes.readAllBytes();
        }
    }

    static List<String> ids(Trace trace) {
        return Samples.list(trace.instance()).stream().map(Job::id).toList();
    }

    static List<String> skipped(Trace trace) {
        return trace.skipped().stream()
                .map(rows -> rows.reason() + " " + rows.lines())
                .toList();
    }

    static byte[] gzip(byte[] content) throws IOException {
        return Container.GZIP.pack(content);
    }

    static byte[] workbook(Consumer<org.dhatim.fastexcel.Workbook> fill) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (org.dhatim.fastexcel.Workbook book = new org.dhatim.fastexcel.Workbook(bytes, "test", "1.0")) {
            fill.accept(book);
        }
        return bytes.toByteArray();
    }
}
