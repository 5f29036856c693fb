package org.flowtime.fast;

import java.util.function.Consumer;
import org.flowtime.model.BacklogStep;
import org.flowtime.model.Figure;
import org.flowtime.model.Window;
import org.jspecify.annotations.Nullable;

/** Merges the releases with the completions of a run and of its baseline, through the busy periods that touch a window. */
final class BacklogWalk {
    private final Timeline timeline;
    private final boolean oneMachine;
    private final double[] baselineFinishes;
    private final double[] policyFinishes;

    /** The run's units of time in one of the baseline's. */
    private final double scale;

    private final WindowEdges edges;
    private final double windowStart;
    private final Consumer<BacklogStep> consumer;

    /** The last step so far that is no later than the window's start. */
    private @Nullable BacklogStep opening;

    BacklogWalk(
            Timeline timeline,
            boolean oneMachine,
            double[] baselineFinishes,
            FastRun run,
            Window window,
            Consumer<BacklogStep> consumer) {
        this.timeline = timeline;
        this.oneMachine = oneMachine;
        this.baselineFinishes = baselineFinishes;
        this.policyFinishes = run.finishTimes;
        this.scale = run.timeline.unitsPerUnitOf(timeline);
        this.edges = new WindowEdges(timeline, window);
        this.windowStart = window.start();
        this.consumer = consumer;
    }

    void walk() {
        int first = edges.firstPeriod;
        while (first < timeline.jobCount() && first <= edges.lastPeriod) {
            int end = first + 1;
            while (!timeline.startsPeriod(end)) {
                end++;
            }
            walkPeriod(first, end);
            first = end;
        }
        handOverOpening();
    }

    private void walkPeriod(int first, int end) {
        double origin = edges.originOf(first);
        double nextPeriod = end < timeline.jobCount() ? timeline.between(first, end) : Double.POSITIVE_INFINITY;
        int released = first;
        int done = first;
        int baselineDone = first;
        while (done < end || baselineDone < end) {
            double time = released < end ? timeline.release[released] : Double.POSITIVE_INFINITY;
            time = done < end ? Math.min(time, policyFinishes[done] / scale) : time;
            time = baselineDone < end ? Math.min(time, baselineFinishes[baselineDone]) : time;
            while (released < end && WindowEdges.isAtMost(timeline.release[released], time)) {
                released++;
            }
            while (done < end && WindowEdges.isAtMost(policyFinishes[done] / scale, time)) {
                done++;
            }
            while (baselineDone < end && WindowEdges.isAtMost(baselineFinishes[baselineDone], time)) {
                baselineDone++;
            }
            // On one machine both end the period together, or the policy first, whatever the roundings say.
            done = oneMachine && baselineDone == end ? end : done;
            if (!WindowEdges.isAtMost(time, edges.toIn(first))
                    || (baselineDone == end && done == end && WindowEdges.isAtMost(nextPeriod, time))) {
                return;
            }
            if (WindowEdges.isAtMost(time, edges.fromIn(first))) {
                opening = new BacklogStep(Figure.of(windowStart), released - done, released - baselineDone);
            } else {
                handOverOpening();
                consumer.accept(new BacklogStep(
                        Figure.of(edges.onOwnClock(origin, time)), released - done, released - baselineDone));
            }
        }
    }

    private void handOverOpening() {
        if (opening != null) {
            consumer.accept(opening);
            opening = null;
        }
    }
}
