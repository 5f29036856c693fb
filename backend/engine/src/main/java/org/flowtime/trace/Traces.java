package org.flowtime.trace;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.flowtime.model.Limits;
import org.jspecify.annotations.Nullable;

/** Reads a job log, a table or a workbook. The format is told from the content, and the file is streamed. */
public final class Traces {
    /** The registry. The first format that recognises a file reads it. */
    private static final List<TraceFormat> FORMATS =
            List.of(new BatsimFormat(), new JsonFormat(), new SwfFormat(), new SacctFormat(), new TableFormat());

    private Traces() {}

    /** Reads with no options and the default limits. */
    public static Trace read(Path path) throws IOException {
        return read(path, Map.of(), Limits.DEFAULT);
    }

    /**
     * Reads a file, gzipped or not.
     *
     * @throws UnreadableTraceException if it is broken, holds no job, or could be read in more than one way
     * @throws LimitExceededException if it is too large
     */
    public static Trace read(Path path, Map<ImportOption, String> options, Limits limits) throws IOException {
        TraceFile file = TraceFile.open(path, options, limits);
        try {
            return read(file);
        } catch (TraceFile.NotUtf8Exception notUtf8) {
            return read(file.asWesternCodePage());
        }
    }

    private static Trace read(TraceFile file) throws IOException {
        TraceFormat format = formatOf(file);
        Spellings spellings = new Spellings(file);
        Trace trace = readOnce(file, format, spellings);
        return trace != null ? trace : requireNonNull(readOnce(file, format, spellings));
    }

    /** Null where the whole of a column showed that its early cells were read the wrong way. */
    private static @Nullable Trace readOnce(TraceFile file, TraceFormat format, Spellings spellings)
            throws IOException {
        try (Table table = format.open(file)) {
            ColumnChoice columns = new ColumnChoice(table, file);
            try {
                columns.choose();
                JobCollector jobs = new JobCollector(table, columns, spellings, file);
                for (Row row = table.next(); row != null; row = table.next()) {
                    jobs.add(row);
                }
                return spellings.settle() ? jobs.finish(columns.layout(format)) : null;
            } catch (UnreadableTraceException unreadable) {
                throw unreadable.with(columns.layout(format));
            }
        }
    }

    private static TraceFormat formatOf(TraceFile file) {
        List<String> names = FORMATS.stream().map(TraceFormat::name).toList();
        String asked = file.choice(ImportOption.FORMAT, names);
        return FORMATS.stream()
                .filter(format ->
                        asked == null ? format.recognises(file) : format.name().equals(asked))
                .findFirst()
                .orElseThrow();
    }
}
