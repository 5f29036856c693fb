package org.flowtime.model;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A compact binary form of an {@link Instance} that loses no digit.
 *
 * <p>Version 1: the version, the job count, four columns (releases, sizes, predictions, signal fractions) and the ids. A
 * column is a presence flag, its scales, its whole values, a flag for codes, and then for each job its code, if there
 * are codes, and the change in its long. Whole numbers are zigzag varints; a fraction is two length-prefixed integers.
 */
public final class InstanceCodec {
    private static final int VERSION = 1;
    private static final int COLUMNS = 4;

    private InstanceCodec() {}

    public static void write(Instance instance, OutputStream target) throws IOException {
        VarintOutput out = new VarintOutput(target);
        out.number(VERSION);
        out.number(instance.jobCount());
        writeColumn(instance.releases(), out);
        writeColumn(instance.sizes(), out);
        writeColumn(instance.predictions(), out);
        writeColumn(instance.signalFractions(), out);
        writeIds(instance.ids(), out);
        out.flush();
    }

    public static Instance read(InputStream source) throws IOException {
        VarintInput in = new VarintInput(source);
        Instance instance = readNumbers(in);
        return instance.withIds(readIdList(in));
    }

    /** Stops before the ids, which a run does not need, and names the jobs by position. */
    public static Instance readWithoutIds(InputStream source) throws IOException {
        return readNumbers(new VarintInput(source));
    }

    /** Passes over the numbers, and keeps only the ids. */
    public static JobIds readIds(InputStream source) throws IOException {
        VarintInput in = new VarintInput(source);
        int count = readJobCount(in);
        for (int column = 0; column < COLUMNS; column++) {
            readColumn(in, count);
        }
        return readIdList(in);
    }

    private static int readJobCount(VarintInput in) throws IOException {
        long version = in.number();
        if (version != VERSION) {
            throw new IOException("These jobs are in format " + version + ", which needs a newer Flowtime.");
        }
        return in.count();
    }

    private static Instance readNumbers(VarintInput in) throws IOException {
        int count = readJobCount(in);
        return new Instance(
                requireNonNull(readColumn(in, count)),
                requireNonNull(readColumn(in, count)),
                readColumn(in, count),
                readColumn(in, count),
                JobIds.POSITIONS);
    }

    private static void writeColumn(@Nullable Column column, VarintOutput out) throws IOException {
        out.number(column == null ? 0 : 1);
        if (column == null) {
            return;
        }
        ScaledColumn scaled = column instanceof ScaledColumn ready ? ready : packed(column);
        out.number(scaled.scales.length);
        for (Scale scale : scaled.scales) {
            out.fraction(scale.offset);
            out.fraction(scale.unit);
        }
        out.number(scaled.whole.size());
        for (Rational value : scaled.whole) {
            out.fraction(value);
        }
        out.number(scaled.codes == null ? 0 : 1);
        long previous = 0;
        for (int index = 0; index < scaled.length(); index++) {
            if (scaled.codes != null) {
                out.number(scaled.code(index));
            }
            out.number(scaled.steps.get(index) - previous);
            previous = scaled.steps.get(index);
        }
    }

    private static ScaledColumn packed(Column column) {
        ColumnBuilder builder = new ColumnBuilder();
        for (int index = 0; index < column.length(); index++) {
            builder.add(column.get(index));
        }
        return (ScaledColumn) builder.build();
    }

    private static @Nullable Column readColumn(VarintInput in, int count) throws IOException {
        if (in.number() == 0) {
            return null;
        }
        Scale[] scales = new Scale[in.count()];
        for (int code = 0; code < scales.length; code++) {
            scales[code] = new Scale(in.fraction(), in.fraction());
        }
        List<Rational> whole = new ArrayList<>();
        for (int left = in.count(); left > 0; left--) {
            whole.add(in.fraction());
        }
        byte[] codes = in.number() == 0 ? null : new byte[count];
        PagedLongs steps = new PagedLongs();
        long value = 0;
        for (int index = 0; index < count; index++) {
            if (codes != null) {
                codes[index] = (byte) in.number();
            }
            value += in.number();
            steps.add(value);
        }
        return new ScaledColumn(steps, codes, scales, whole);
    }

    /** Each id is twice the change from the last numeric id, or 1 and then its text. */
    private static void writeIds(JobIds ids, VarintOutput out) throws IOException {
        out.number(ids.listed());
        long previous = 0;
        for (int position = 0; position < ids.listed(); position++) {
            long entry = ids.entry(position);
            if (entry >= 0) {
                out.number(2 * (entry - previous));
                previous = entry;
            } else {
                out.number(1);
                out.bytes(ids.get(position).getBytes(StandardCharsets.UTF_8));
            }
        }
    }

    private static JobIds readIdList(VarintInput in) throws IOException {
        JobIds ids = new JobIds();
        int listed = in.count();
        long previous = 0;
        for (int position = 0; position < listed; position++) {
            long mark = in.number();
            if (mark == 1) {
                ids.put(position, new String(in.bytes(), StandardCharsets.UTF_8));
            } else {
                previous += mark / 2;
                ids.put(position, previous);
            }
        }
        return ids;
    }
}
