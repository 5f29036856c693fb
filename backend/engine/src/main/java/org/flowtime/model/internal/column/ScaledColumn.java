package org.flowtime.model.internal.column;

import java.util.List;
import org.apache.commons.numbers.core.DD;
import org.flowtime.model.Column;
import org.flowtime.model.Rational;
import org.jspecify.annotations.Nullable;

/**
 * Numbers as users write them: each is a long on one of a few {@link Scale scales}. The rare value that fits none is
 * kept whole, and its long is its place among those.
 */
public final class ScaledColumn extends Column {
    /** The code of a value that is kept whole. */
    public static final int WHOLE = 255;

    private static final int LONGEST_BITS = 1 << 13;
    private static final int MOST_WHOLE_FOR_GRAIN = 10_000;

    public final PagedLongs steps;
    /** The scale of each value, or null where all are on the first. */
    public final byte @Nullable [] codes;

    public final Scale[] scales;
    public final List<Rational> whole;

    public ScaledColumn(PagedLongs steps, byte @Nullable [] codes, Scale[] scales, List<Rational> whole) {
        this.steps = steps;
        this.codes = codes;
        this.scales = scales;
        this.whole = whole;
    }

    public int code(int index) {
        return codes == null ? 0 : codes[index] & 0xff;
    }

    @Override
    public int length() {
        return steps.size();
    }

    @Override
    public Rational get(int index) {
        int code = code(index);
        return code == WHOLE ? whole.get((int) steps.get(index)) : scales[code].exact(steps.get(index));
    }

    @Override
    public double doubleAt(int index) {
        int code = code(index);
        return code == WHOLE ? get(index).doubleValue() : scales[code].nearest(steps.get(index));
    }

    @Override
    public double difference(int first, int second) {
        int firstCode = code(first);
        int secondCode = code(second);
        if (firstCode == WHOLE || secondCode == WHOLE) {
            return super.difference(first, second);
        }
        long a = steps.get(first);
        long b = steps.get(second);
        if (firstCode == secondCode && ((a ^ b) & (a ^ (a - b))) >= 0) {
            return scales[firstCode].distance(a - b);
        }
        DD minuend = scales[firstCode].rough(a);
        double difference = minuend.subtract(scales[secondCode].rough(b)).doubleValue();
        return Math.abs(difference) > 1e-14 * Math.abs(minuend.hi()) ? difference : super.difference(first, second);
    }

    @Override
    public @Nullable Rational grain() {
        if (whole.size() > MOST_WHOLE_FOR_GRAIN) {
            return null;
        }
        Rational grain = Rational.ZERO;
        for (Scale scale : scales) {
            grain = grain.gcd(scale.offset).gcd(scale.unit);
        }
        for (int index = 0; index < whole.size() && grain.bitLength() <= LONGEST_BITS; index++) {
            grain = grain.gcd(whole.get(index));
        }
        return grain.bitLength() <= LONGEST_BITS ? grain : null;
    }

    @Override
    public Rational sum() {
        long[] counts = new long[WHOLE + 1];
        long[] high = new long[WHOLE + 1];
        long[] low = new long[WHOLE + 1];
        for (int index = 0; index < length(); index++) {
            int code = code(index);
            counts[code]++;
            high[code] += steps.get(index) >> 32;
            low[code] += steps.get(index) & 0xffffffffL;
        }
        Rational total = Rational.ZERO;
        for (int code = 0; code < scales.length; code++) {
            Rational allSteps = Rational.of(high[code]).multiply(1L << 32).add(Rational.of(low[code]));
            total = total.add(scales[code].offset.multiply(counts[code])).add(scales[code].unit.multiply(allSteps));
        }
        for (int index = 0; index < whole.size() && total.bitLength() <= LONGEST_BITS; index++) {
            total = total.add(whole.get(index));
        }
        return total.bitLength() <= LONGEST_BITS ? total : super.sum();
    }
}
