package org.flowtime.simulation.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.flowtime.model.BacklogStep;

/**
 * Keeps a bounded number of backlog steps from a stream of any length. Past the bound, time is cut into equal spans that
 * double as the stream goes on, and each span keeps its peaks and its last step.
 */
public final class BacklogThinner {
    private static final int STEPS_PER_SPAN = 4;
    private static final Comparator<Numbered> IN_ORDER = Comparator.comparingLong(Numbered::number);

    private final int points;
    private final int mostSpans;
    private final List<Numbered> all = new ArrayList<>();
    private final List<Span> spans = new ArrayList<>();
    private long seen;
    private double width;

    /** The number keeps steps in order whose times a double cannot tell apart. */
    private record Numbered(long number, BacklogStep step) {
        double ratio() {
            return step.optimalUnfinished() == 0 ? 0 : (double) step.unfinished() / step.optimalUnfinished();
        }
    }

    public BacklogThinner(int points) {
        this.points = points;
        this.mostSpans = Math.max(1, (points - 1) / STEPS_PER_SPAN);
    }

    public void add(BacklogStep step) {
        Numbered next = new Numbered(seen++, step);
        if (spans.isEmpty() && all.size() < points) {
            all.add(next);
            return;
        }
        if (spans.isEmpty()) {
            width = Math.max(Double.MIN_NORMAL, sinceFirst(next) / mostSpans * (1 + 1e-9));
            all.forEach(this::addToSpan);
        }
        addToSpan(next);
    }

    private double sinceFirst(Numbered next) {
        return next.step.time().value() - all.get(0).step.time().value();
    }

    private void addToSpan(Numbered next) {
        while (sinceFirst(next) / width >= mostSpans) {
            width *= 2;
            List<Span> narrow = List.copyOf(spans);
            spans.clear();
            narrow.forEach(span -> span.byImportance().stream().sorted(IN_ORDER).forEach(this::addToSpan));
        }
        int number = (int) (sinceFirst(next) / width);
        if (spans.isEmpty() || spans.get(spans.size() - 1).number < number) {
            spans.add(new Span(number, next));
        }
        spans.get(spans.size() - 1).add(next);
    }

    public List<BacklogStep> result() {
        Set<Numbered> kept = new LinkedHashSet<>();
        spans.forEach(span -> kept.addAll(span.byImportance()));
        kept.addAll(spans.isEmpty() ? all : all.subList(0, 1));
        return kept.stream().limit(points).sorted(IN_ORDER).map(Numbered::step).toList();
    }

    private static final class Span {
        final int number;
        private Numbered most;
        private Numbered mostOptimal;
        private Numbered worstRatio;
        private Numbered last;

        Span(int number, Numbered first) {
            this.number = number;
            most = first;
            mostOptimal = first;
            worstRatio = first;
            last = first;
        }

        void add(Numbered next) {
            most = next.step.unfinished() > most.step.unfinished() ? next : most;
            mostOptimal = next.step.optimalUnfinished() > mostOptimal.step.optimalUnfinished() ? next : mostOptimal;
            worstRatio = next.ratio() > worstRatio.ratio() ? next : worstRatio;
            last = next;
        }

        List<Numbered> byImportance() {
            return List.of(most, worstRatio, mostOptimal, last);
        }
    }
}
