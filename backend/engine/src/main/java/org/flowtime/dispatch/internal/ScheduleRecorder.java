package org.flowtime.dispatch.internal;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.Predicate;
import org.flowtime.model.Figure;
import org.flowtime.model.Piece;
import org.flowtime.model.Rational;
import org.flowtime.model.Reason;
import org.flowtime.model.Window;
import org.flowtime.policy.Discipline;

/**
 * Turns who holds the machines into a schedule's pieces, cut to a window. A maximal stretch in which nothing changes gives
 * one piece for each reason, all with the same start and end.
 */
public final class ScheduleRecorder {
    private static final List<Figure> NO_RANK = List.of();

    private final Dispatch run;
    private final Window window;
    private final boolean exact;
    private final Predicate<Piece> consumer;
    private Map<Integer, Reason> holders = Map.of();
    private Rational start = Rational.ZERO;
    private Rational end = Rational.ZERO;
    private boolean wanted = true;

    public ScheduleRecorder(Dispatch run, Window window, boolean exact, Predicate<Piece> consumer) {
        this.run = run;
        this.window = window;
        this.exact = exact;
        this.consumer = consumer;
    }

    public Window window() {
        return window;
    }

    public Reason reason(boolean paysCost, boolean backfilled) {
        if (paysCost) {
            return Discipline.SWITCHING;
        }
        return backfilled ? Discipline.BACKFILLED : run.discipline.reason();
    }

    /** Takes the next span of time, with the reason of each job on machines. Returns whether more are wanted. */
    public boolean add(Rational from, Rational to, SortedMap<Integer, Reason> onMachines) {
        if (!onMachines.equals(holders)) {
            flush();
            holders = onMachines;
            start = from;
        }
        end = to;
        return wanted && (window.to() == null || to.isLessThan(window.to()));
    }

    /** Hands over the stretch that is still open. */
    public void flush() {
        Rational from = window.from() == null ? start : start.max(window.from());
        Rational to = window.to() == null ? end : end.min(window.to());
        for (Reason reason : from.isLessThan(to) ? run.discipline.reasons() : List.<Reason>of()) {
            List<Integer> jobs = holders.entrySet().stream()
                    .filter(holder -> holder.getValue().equals(reason))
                    .map(holder -> run.order.position(holder.getKey()))
                    .toList();
            Figure rate = figure(reason.equals(Discipline.SWITCHING) ? Rational.ZERO : Rational.ONE);
            wanted = wanted
                    && (jobs.isEmpty()
                            || consumer.test(new Piece(
                                    figure(from),
                                    figure(to),
                                    jobs,
                                    reason,
                                    Collections.nCopies(jobs.size(), rate),
                                    NO_RANK)));
        }
    }

    private Figure figure(Rational value) {
        return exact ? Figure.of(value) : Figure.of(value.doubleValue());
    }
}
