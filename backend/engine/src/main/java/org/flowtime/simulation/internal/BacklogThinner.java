package org.flowtime.simulation.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.flowtime.model.BacklogStep;
import org.flowtime.model.Figure;
import org.flowtime.model.Rational;
import org.flowtime.model.Window;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a bounded number of backlog steps from a stream of any length. Past the bound, time is cut into equal spans that
 * double as the stream goes on, and each span keeps its peaks and its last step.
 */
public final class BacklogThinner {
    private static final int STEPS_PER_SPAN = 4;

    private final Window window;
    private final double from;
    private final double to;
    private final int points;
    private final int mostSpans;
    private final List<BacklogStep> all = new ArrayList<>();
    private final List<Span> spans = new ArrayList<>();
    private @Nullable BacklogStep beforeWindow;
    private double width;

    public BacklogThinner(Window window, int points) {
        this.window = window;
        this.from = window.start();
        this.to = window.end();
        this.points = points;
        this.mostSpans = Math.max(1, (points - 1) / STEPS_PER_SPAN);
    }

    public void add(BacklogStep step) {
        Figure time = step.time();
        if (window.from() != null && compare(time, window.from(), from) <= 0) {
            Figure start = time.exact() == null ? Figure.of(from) : Figure.of(window.from());
            beforeWindow = new BacklogStep(start, step.unfinished(), step.optimalUnfinished());
        } else if (window.to() == null || compare(time, window.to(), to) <= 0) {
            keepStateAtStart();
            keep(step);
        }
    }

    private static int compare(Figure time, Rational bound, double roughBound) {
        return time.exact() == null
                ? Double.compare(time.value() + 0.0, roughBound)
                : time.exact().compareTo(bound);
    }

    private void keepStateAtStart() {
        if (beforeWindow != null) {
            keep(beforeWindow);
            beforeWindow = null;
        }
    }

    private void keep(BacklogStep step) {
        if (spans.isEmpty() && all.size() < points) {
            all.add(step);
            return;
        }
        if (spans.isEmpty()) {
            width = Math.max(Double.MIN_NORMAL, sinceFirst(step) / mostSpans * (1 + 1e-9));
            all.forEach(this::addToSpan);
        }
        addToSpan(step);
    }

    private double sinceFirst(BacklogStep step) {
        return step.time().value() - all.get(0).time().value();
    }

    private void addToSpan(BacklogStep step) {
        while (sinceFirst(step) / width >= mostSpans) {
            width *= 2;
            List<Span> narrow = List.copyOf(spans);
            spans.clear();
            narrow.forEach(span -> span.kept().forEach(this::addToSpan));
        }
        int number = (int) (sinceFirst(step) / width);
        if (spans.isEmpty() || spans.get(spans.size() - 1).number < number) {
            spans.add(new Span(number, step));
        }
        spans.get(spans.size() - 1).add(step);
    }

    public List<BacklogStep> result() {
        keepStateAtStart();
        if (spans.isEmpty()) {
            return all;
        }
        Set<BacklogStep> kept = new LinkedHashSet<>();
        spans.forEach(span -> kept.addAll(span.byImportance()));
        kept.add(all.get(0));
        return kept.stream().limit(points).sorted(Span.BY_TIME).toList();
    }

    private static final class Span {
        static final Comparator<BacklogStep> BY_TIME =
                Comparator.comparingDouble(step -> step.time().value());

        final int number;
        private BacklogStep most;
        private BacklogStep mostOptimal;
        private BacklogStep worstRatio;
        private BacklogStep last;

        Span(int number, BacklogStep step) {
            this.number = number;
            most = step;
            mostOptimal = step;
            worstRatio = step;
            last = step;
        }

        void add(BacklogStep step) {
            most = step.unfinished() > most.unfinished() ? step : most;
            mostOptimal = step.optimalUnfinished() > mostOptimal.optimalUnfinished() ? step : mostOptimal;
            worstRatio = ratio(step) > ratio(worstRatio) ? step : worstRatio;
            last = step;
        }

        private static double ratio(BacklogStep step) {
            return (double) step.unfinished() / Math.max(1, step.optimalUnfinished());
        }

        /** The last step comes last, also among steps that a double cannot tell apart. */
        List<BacklogStep> byImportance() {
            return List.of(most, worstRatio, mostOptimal, last);
        }

        List<BacklogStep> kept() {
            return byImportance().stream().sorted(BY_TIME).toList();
        }
    }
}
