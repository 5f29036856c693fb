package org.flowtime.queueing.internal.soap;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/**
 * Finds by bisection the sizes at which a rank takes other branches, as at {@code size > 3} or at a step of {@code
 * level(age)}. Flow times jump there, and a jump within a cell could pass unseen through several refinements.
 */
final class Breakpoints {
    /** Breakpoints that are too many to be found with this effort are so dense that each matters little. */
    private static final int MOST_BISECTIONS = 1500;

    private static final int MOST_NUMBERS = Pieces.MOST_NUMBERS / 16;

    private record Probe(double size, long branches) {}

    private record Bracket(Probe low, Probe high) {}

    private Breakpoints() {}

    /** A size on either side of each breakpoint. */
    static List<Double> of(RankFunction rank, ContinuousSizes sizes) {
        // A solution traces eight jobs or more for each edge, so a rank that it could not hold fails here, largest job
        // first.
        Pieces ofEdges = new Pieces(rank.parts(), Pieces.MOST_NUMBERS / 8);
        Pieces pieces = new Pieces(rank.parts());
        List<Probe> edges = sizes.edges().stream()
                .sorted(Comparator.reverseOrder())
                .map(edge -> new Probe(edge, rank.trace(edge, 0, ofEdges)))
                .toList();
        Deque<Bracket> open = new ArrayDeque<>();
        for (int edge = 1; edge < edges.size(); edge++) {
            open.add(new Bracket(edges.get(edge), edges.get(edge - 1)));
        }
        List<Double> found = new ArrayList<>();
        for (int bisections = 0; !open.isEmpty(); ) {
            Bracket bracket = open.remove();
            double low = bracket.low().size();
            double high = bracket.high().size();
            if (bracket.low().branches() == bracket.high().branches()) {
                continue;
            }
            if (bisections++ >= MOST_BISECTIONS || pieces.numbers() > MOST_NUMBERS || sizes.isNegligible(low, high)) {
                found.addAll(List.of(low, high));
            } else {
                Probe middle = new Probe((low + high) / 2, rank.trace((low + high) / 2, 0, pieces));
                open.add(new Bracket(bracket.low(), middle));
                open.add(new Bracket(middle, bracket.high()));
            }
        }
        return found;
    }
}
