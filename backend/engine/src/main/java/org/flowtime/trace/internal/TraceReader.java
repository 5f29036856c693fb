package org.flowtime.trace.internal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.flowtime.model.Limits;
import org.flowtime.trace.ImportOption;
import org.flowtime.trace.Trace;
import org.flowtime.trace.internal.cell.Spellings;
import org.flowtime.trace.internal.column.ColumnChoice;
import org.flowtime.trace.internal.file.Refusal;
import org.flowtime.trace.internal.file.TraceFile;
import org.flowtime.trace.internal.job.JobCollector;
import org.flowtime.trace.internal.json.BatsimFormat;
import org.flowtime.trace.internal.json.JsonFormat;
import org.flowtime.trace.internal.log.SacctFormat;
import org.flowtime.trace.internal.log.SwfFormat;
import org.flowtime.trace.internal.row.Row;
import org.flowtime.trace.internal.row.Table;
import org.flowtime.trace.internal.row.TraceFormat;
import org.flowtime.trace.internal.table.TableFormat;
import org.jspecify.annotations.Nullable;

/** Takes a file through the stages: text, rows, columns, jobs. */
public final class TraceReader {
    /** The registry. The first format that recognises a file reads it. */
    private static final List<TraceFormat> FORMATS =
            List.of(new BatsimFormat(), new JsonFormat(), new SwfFormat(), new SacctFormat(), new TableFormat());

    private TraceReader() {}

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
            } catch (Refusal unreadable) {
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
