package org.flowtime.policy;

import java.util.List;
import java.util.Random;
import org.flowtime.Samples;

/** Random formulas that are piecewise linear in age, with small numbers so that ranks often tie. */
final class RandomFormulas {
    private final Random random;
    private final String[] fixed;
    private final String[] jumping;
    private final String[] moving;

    /** {@code knows} counts from 0 for nothing, over signals and predictions, to 3 for sizes. */
    RandomFormulas(Random random, int knows) {
        this.random = random;
        fixed = upTo(knows, "release weight priority quantum", "alpha", "prediction prediction", "size size");
        jumping = upTo(knows, "weight", "signalled revealedSize", "prediction", "size");
        moving = upTo(knows, "age", "age", "age", "remaining remaining");
    }

    private static String[] upTo(int knows, String... levels) {
        return String.join(" ", List.of(levels).subList(0, knows + 1)).split(" ", -1);
    }

    String next() {
        return "rank(" + (random.nextInt(3) == 0 ? still(2) + ", " : "") + (random.nextInt(6) == 0 ? still(3) : line(3))
                + ")";
    }

    private String pick(String... choices) {
        return Samples.pick(random, choices);
    }

    private String line(int depth) {
        return switch (depth == 0 ? 0 : random.nextInt(9)) {
            case 0 -> pick(moving);
            case 1 -> "(" + line(depth - 1) + pick(" + ", " - ") + still(depth - 1) + ")";
            case 2 -> "(" + still(depth - 1) + " - " + line(depth - 1) + ")";
            case 3 -> "(" + line(depth - 1) + " * " + still(Math.min(1, depth - 1)) + ")";
            case 4 -> "(" + line(depth - 1) + " / " + pick("weight", "2", "3") + ")";
            case 5 -> pick("min(", "max(") + line(depth - 1) + ", " + either(depth - 1) + ")";
            case 6 -> "abs(" + line(depth - 1) + ")";
            case 7 -> "if(" + still(depth - 1) + ", " + line(depth - 1) + ", " + either(depth - 1) + ")";
            default -> "(" + line(depth - 1) + pick(" + ", " - ") + line(depth - 1) + ")";
        };
    }

    private String either(int depth) {
        return random.nextBoolean() ? line(depth) : still(depth);
    }

    private String still(int depth) {
        return switch (random.nextInt(depth == 0 ? 3 : 8)) {
            case 0 -> pick("0", "1", "2", "3", "0.5", "0.1", "-1");
            case 1 -> pick(fixed);
            case 2 -> pick(jumping);
            case 3, 4 ->
                "(" + line(depth - 1) + pick(" < ", " <= ", " > ", " >= ", " == ", " != ") + either(depth - 1) + ")";
            case 5 -> pick("floor(", "level(") + line(Math.min(1, depth - 1)) + ")";
            case 6 -> "(" + pick("", "not ") + still(depth - 1) + pick(" and ", " or ") + still(depth - 1) + ")";
            default -> "(" + still(depth - 1) + pick(" + ", " - ", " * ") + still(depth - 1) + ")";
        };
    }
}
