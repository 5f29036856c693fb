package org.flowtime.search.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The ways to put a candidate on a coarser grid. Each returns a copy, with all amounts of work and time multiplied. */
final class Rounding {
    private Rounding() {}

    static Candidate toNearest(Candidate fine, double factor) {
        return fine.withAmounts(amount -> amount * factor);
    }

    /** Amounts that differ stay apart, however little they did, and those that are equal stay so. */
    static Candidate keepingOrder(Candidate fine, double factor) {
        double[] amounts = fine.distinctAmounts();
        double[] rounded = new double[amounts.length];
        for (int place = 1; place < amounts.length; place++) {
            rounded[place] = Math.max(rounded[place - 1] + 1, Math.rint(amounts[place] * factor));
        }
        return fine.withAmounts(amount -> rounded[Arrays.binarySearch(amounts, amount)]);
    }

    /** The numbers near a whole one that have fewer digits, the shortest first. */
    static DoubleStream shorter(double count) {
        BigDecimal exact = BigDecimal.valueOf((long) count);
        return IntStream.range(1, digitsOf(count))
                .boxed()
                .flatMapToDouble(digits -> Stream.of(RoundingMode.HALF_UP, RoundingMode.DOWN, RoundingMode.UP)
                        .mapToDouble(mode ->
                                exact.round(new MathContext(digits, mode)).doubleValue()))
                .distinct();
    }

    static int digitsOf(double count) {
        return BigDecimal.valueOf((long) count).stripTrailingZeros().precision();
    }
}
