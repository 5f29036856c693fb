package org.flowtime.trace.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.flowtime.model.Limits;
import org.flowtime.trace.ImportOption;
import org.flowtime.trace.Trace;
import org.flowtime.trace.internal.cell.Spellings;
import org.flowtime.trace.internal.column.ColumnChoice;
import org.flowtime.trace.internal.file.Contents;
import org.flowtime.trace.internal.file.Refusal;
import org.flowtime.trace.internal.file.TraceFile;
import org.flowtime.trace.internal.job.JobCollector;
import org.flowtime.trace.internal.json.BatsimFormat;
import org.flowtime.trace.internal.json.JsonFormat;
import org.flowtime.trace.internal.log.LayoutFormat;
import org.flowtime.trace.internal.log.PairsFormat;
import org.flowtime.trace.internal.log.SacctFormat;
import org.flowtime.trace.internal.log.SwfFormat;
import org.flowtime.trace.internal.meaning.Meanings;
import org.flowtime.trace.internal.parquet.ParquetFormat;
import org.flowtime.trace.internal.row.Row;
import org.flowtime.trace.internal.row.Table;
import org.flowtime.trace.internal.row.TraceFormat;
import org.flowtime.trace.internal.table.TableFormat;
import org.jspecify.annotations.Nullable;

/** Takes a file through the stages: decompressing, splitting into rows, choosing columns, their meaning, and jobs. */
public final class TraceReader {
    /** The registry. The first format that recognises a file reads it. */
    private static final List<TraceFormat> FORMATS = Stream.of(
                    List.of(new ParquetFormat(), new BatsimFormat(), new JsonFormat()),
                    LayoutFormat.all(),
                    List.of(new SwfFormat(), new SacctFormat(), new PairsFormat(), new TableFormat()))
            .<TraceFormat>flatMap(List::stream)
            .toList();

    private TraceReader() {}

    public static Trace read(Path path, Map<ImportOption, String> options, Limits limits) throws IOException {
        if (Files.size(path) < 2) {
            throw new Refusal("The file is empty.");
        }
        try (Contents contents = Contents.of(path, limits)) {
            try {
                return read(new TraceFile(contents, options, limits, /* encodingIsGuessed= */ false));
            } catch (TraceFile.NotUtf8Exception notUtf8) {
                return read(new TraceFile(contents, options, limits, /* encodingIsGuessed= */ true));
            }
        }
    }

    private static Trace read(TraceFile file) throws IOException {
        TraceFormat format = formatOf(file);
        Spellings spellings = new Spellings(file);
        // Each further reading has fixed the spelling of at least one more column.
        Trace trace = null;
        while (trace == null) {
            trace = readOnce(file, format, spellings);
        }
        return trace;
    }

    /** Null where the whole of a column showed that its early cells were read the wrong way. */
    private static @Nullable Trace readOnce(TraceFile file, TraceFormat format, Spellings spellings)
            throws IOException {
        try (Table table = format.open(file)) {
            ColumnChoice columns = new ColumnChoice(table, file);
            try {
                columns.choose();
                JobCollector jobs =
                        new JobCollector(table, columns, new Meanings(table, columns, file), spellings, file);
                for (Row row = table.next(); row != null; row = table.next()) {
                    jobs.add(row);
                }
                return spellings.settle() ? jobs.finish(columns.layout(format.name())) : null;
            } catch (Refusal unreadable) {
                throw unreadable.with(columns.layout(format.name()));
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
