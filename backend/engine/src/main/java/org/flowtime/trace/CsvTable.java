package org.flowtime.trace;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.flowtime.model.Instance;
import org.flowtime.model.JobAttribute;
import org.flowtime.model.NumberText;
import org.flowtime.model.Rational;
import org.flowtime.trace.internal.cell.FormulaEscape;
import org.jspecify.annotations.Nullable;

/** Writes a CSV table in UTF-8 whose cells a spreadsheet opens as text and numbers, never as formulas. */
public final class CsvTable implements Closeable {
    private final CsvWriter writer;

    public CsvTable(OutputStream target, List<String> header) {
        writer = CsvWriter.builder().bufferSize(1 << 16).build(target);
        writer.writeRecord(header);
    }

    /** Writes an instance so that it imports again to the same jobs, digit for digit. */
    public static void writeJobs(Instance instance, OutputStream target) throws IOException {
        try (CsvTable table = new CsvTable(target, jobsHeader(instance))) {
            for (int position = 0; position < instance.jobCount(); position++) {
                table.row(jobCells(instance, position));
            }
        }
    }

    /** The header that {@link #writeJobs} writes: id, release, size, and each attribute that some job has. */
    public static List<String> jobsHeader(Instance instance) {
        return Stream.concat(
                        Stream.of("id", "release", "size"),
                        instance.attributes().stream().map(JobAttribute::key))
                .toList();
    }

    /** The row below {@link #jobsHeader} for the job at a position. */
    public static @Nullable Object[] jobCells(Instance instance, int position) {
        List<@Nullable Object> cells = new ArrayList<>(List.of(
                instance.ids().get(position),
                instance.releases().get(position),
                instance.sizes().get(position)));
        for (JobAttribute attribute : JobAttribute.values()) {
            if (instance.attribute(attribute) != null) {
                cells.add(instance.attribute(attribute, position));
            }
        }
        return cells.toArray();
    }

    /** Writes text, numbers and {@link Rational}s; null is an empty cell. */
    public void row(@Nullable Object... cells) {
        String[] texts = new String[cells.length];
        Arrays.setAll(texts, column -> FormulaEscape.escape(text(cells[column])));
        writer.writeRecord(texts);
    }

    private static String text(@Nullable Object cell) {
        if (cell instanceof Rational exact) {
            return NumberText.format(exact);
        }
        if (cell instanceof Double rough) {
            return NumberText.format(rough);
        }
        return cell == null ? "" : cell.toString();
    }

    /** Closes the stream too. */
    @Override
    public void close() throws IOException {
        writer.close();
    }
}
