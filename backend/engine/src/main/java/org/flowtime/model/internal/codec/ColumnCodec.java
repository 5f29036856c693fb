package org.flowtime.model.internal.codec;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.flowtime.model.Column;
import org.flowtime.model.ColumnBuilder;
import org.flowtime.model.Rational;
import org.flowtime.model.internal.column.PagedLongs;
import org.flowtime.model.internal.column.Scale;
import org.flowtime.model.internal.column.ScaledColumn;
import org.jspecify.annotations.Nullable;

/**
 * A column's binary form: a presence flag, its scales, its whole values, a flag for codes, and then for each job its
 * code, if there are codes, and the change in its long.
 */
public final class ColumnCodec {
    private ColumnCodec() {}

    public static void write(@Nullable Column column, VarintOutput out) throws IOException {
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

    public static @Nullable Column read(VarintInput in, int count) throws IOException {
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
}
