package org.flowtime.simulation.internal;

import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.flowtime.model.Figure;
import org.flowtime.model.Piece;
import org.jspecify.annotations.Nullable;

/** Joins neighbouring steps of a schedule that run the same jobs for the same reason. */
public final class PieceJoiner {
    private final Predicate<Piece> consumer;
    private @Nullable Piece open;

    public PieceJoiner(Predicate<Piece> consumer) {
        this.consumer = consumer;
    }

    /** Hands the consumer the maximal pieces of the steps that a source streams. */
    public static void join(Consumer<Predicate<Piece>> source, Predicate<Piece> consumer) {
        PieceJoiner joiner = new PieceJoiner(consumer);
        source.accept(joiner::add);
        joiner.finish();
    }

    /** Returns whether more are wanted. The machine never idles between two steps of the same jobs. */
    public boolean add(Piece step) {
        Piece last = open;
        if (last != null
                && last.jobs().equals(step.jobs())
                && last.reason().equals(step.reason())
                && haveSameRates(last, step)) {
            open = new Piece(last.start(), step.end(), last.jobs(), last.reason(), last.rates(), last.rank());
            return true;
        }
        open = last == null || consumer.test(last) ? step : null;
        return open != null;
    }

    private static boolean haveSameRates(Piece first, Piece second) {
        return first.rates().size() == second.rates().size()
                && IntStream.range(0, first.rates().size())
                        .allMatch(job ->
                                isSame(first.rates().get(job), second.rates().get(job)));
    }

    private static boolean isSame(Figure rate, Figure other) {
        return rate.exact() != null
                ? rate.equals(other)
                : Math.abs(rate.value() - other.value()) <= 1e-12 * rate.value();
    }

    /** Hands over the last piece, and returns whether more would have been wanted. */
    public boolean finish() {
        return open != null && consumer.test(open);
    }
}
