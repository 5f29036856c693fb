package org.flowtime.trace;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.flowtime.model.Instance;
import org.flowtime.model.Job;
import org.flowtime.model.NumberText;
import org.flowtime.model.Rational;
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
        List<String> header = new ArrayList<>(List.of("id", "release", "size"));
        header.addAll(instance.predictions() == null ? List.of() : List.of("prediction"));
        header.addAll(instance.signalFractions() == null ? List.of() : List.of("signalAt"));
        try (CsvTable table = new CsvTable(target, header)) {
            for (int position = 0; position < instance.jobCount(); position++) {
                Job job = instance.job(position);
                Object[] cells = {
                    job.id(),
                    job.release(),
                    job.size(),
                    instance.predictions() == null ? job.signalAt() : job.prediction(),
                    job.signalAt()
                };
                table.row(Arrays.copyOf(cells, header.size()));
            }
        }
    }

    /** Writes text, numbers and {@link Rational}s; null is an empty cell. */
    public void row(@Nullable Object... cells) {
        String[] texts = new String[cells.length];
        Arrays.setAll(texts, column -> SafeCells.escape(text(cells[column])));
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
