package org.flowtime.simulation.internal;

import java.util.function.Predicate;
import org.flowtime.model.Piece;
import org.jspecify.annotations.Nullable;

/** Joins neighbouring steps of a schedule that run the same jobs for the same reason. */
public final class PieceJoiner {
    private final Predicate<Piece> consumer;
    private @Nullable Piece open;

    public PieceJoiner(Predicate<Piece> consumer) {
        this.consumer = consumer;
    }

    /** Returns whether more are wanted. The machine never idles between two steps of the same jobs. */
    public boolean add(Piece step) {
        Piece last = open;
        if (last != null && last.jobs().equals(step.jobs()) && last.reason().equals(step.reason())) {
            open = new Piece(last.start(), step.end(), last.jobs(), last.reason());
            return true;
        }
        open = last == null || consumer.test(last) ? step : null;
        return open != null;
    }

    /** Hands over the last piece, and returns whether more would have been wanted. */
    public boolean finish() {
        return open != null && consumer.test(open);
    }
}
