package org.flowtime.trace.internal.cell;

import java.util.Collection;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Which of two ways a column spells something, such as its decimal mark, as its cells give that away. */
final class Spelling {
    private final String name;
    private @Nullable Boolean fixed;
    private boolean sawFirst;
    private boolean sawSecond;
    private @Nullable String doubtfulCell;
    private boolean doubtNeedsProof;

    /** Whether the file is of use without this column, so that a doubt need not become a question. */
    boolean mayStayOpen;

    boolean isOpen;

    /** Whether it only follows the other columns, and settles none of their doubts. */
    private final boolean follows;

    /**
     * Starts without evidence.
     *
     * @param name the column's
     * @param fixed true for the first way and false for the second, where the user has said
     */
    Spelling(String name, @Nullable Boolean fixed, boolean follows) {
        this.follows = follows;
        this.name = name;
        this.fixed = fixed;
    }

    /** Notes a cell that can be read in one way only, and returns whether that way is allowed. */
    boolean saw(boolean first) {
        sawFirst |= first;
        sawSecond |= !first;
        return fixed == null || fixed == first;
    }

    /**
     * Notes a cell that can be read in both ways, and returns whether to read it in the first for now.
     *
     * @param needsProof false where the first way stands unless the column shows the second
     */
    boolean guess(String cell, boolean needsProof) {
        if (fixed == null && (doubtfulCell == null || (needsProof && !doubtNeedsProof))) {
            doubtfulCell = cell;
            doubtNeedsProof = needsProof;
        }
        return fixed == null || fixed;
    }

    /**
     * Decides the doubtful cells of each column by the rest of it, or else by the other columns.
     *
     * @return whether the guesses were right; if not, reading again will be
     */
    static boolean settle(Collection<Spelling> columns, BiFunction<String, String, RuntimeException> ifOpen) {
        boolean anyFirst = columns.stream().anyMatch(column -> column.sawFirst && !column.follows);
        boolean anySecond = columns.stream().anyMatch(column -> column.sawSecond && !column.follows);
        boolean right = true;
        for (Spelling column : columns) {
            if (column.fixed == null && column.doubtfulCell != null) {
                boolean silent = !column.sawFirst && !column.sawSecond;
                boolean first = silent ? anyFirst : column.sawFirst;
                boolean second = silent ? anySecond : column.sawSecond;
                column.isOpen = first == second && (first || column.doubtNeedsProof);
                if (column.isOpen && !column.mayStayOpen) {
                    throw ifOpen.apply(column.doubtfulCell, column.name);
                }
                column.fixed = !second;
                right &= !second && !column.isOpen;
            }
        }
        return right;
    }
}
