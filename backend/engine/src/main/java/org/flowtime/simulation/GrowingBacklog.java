package org.flowtime.simulation;

import static org.flowtime.model.WarningCode.OVERLOAD;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.flowtime.model.Warning;
import org.flowtime.policy.Options;

/** Notices when costs and packing overload the dispatcher, which they can do at any load. */
final class GrowingBacklog {
    private static final int SAMPLES_PER_QUARTER = 8;

    private GrowingBacklog() {}

    private static boolean losesCapacity(Options options) {
        return options.needingDispatcher().stream().anyMatch(option -> !option.equals(Options.SLICE));
    }

    /**
     * Under steady traffic, the fewest jobs that wait in a quarter of the releases rise from each quarter to the next. A log's
     * traffic comes and goes, so it is enough that they stay above what chance builds up even at load 1, which is about the root
     * of the number of jobs.
     */
    static List<Warning> warnings(Simulation run, double load) {
        if (!losesCapacity(run.options())) {
            return List.of();
        }
        int jobCount = run.instance().jobCount();
        IntToDoubleFunction flowTimes = run.flowTimes(false);
        IntToDoubleFunction releases = job -> run.instance()
                .releases()
                .difference(run.order().position(job), run.order().position(0));
        double[] samples = IntStream.rangeClosed(1, 4 * SAMPLES_PER_QUARTER)
                .mapToDouble(sample ->
                        releases.applyAsDouble((int) ((long) sample * (jobCount - 1) / (4 * SAMPLES_PER_QUARTER))))
                .toArray();
        double speed = run.options().speed().doubleValue();
        double switchCost = run.options().get(Options.SWITCH_COST).doubleValue();
        int[] waiting = new int[samples.length];
        int unfinished = 0;
        int next = 0;
        for (int job = 0; job < jobCount; job++) {
            double release = releases.applyAsDouble(job);
            while (samples[next] < release) {
                next++;
            }
            double completion = release + flowTimes.applyAsDouble(job);
            unfinished += completion > samples[samples.length - 1] ? 1 : 0;
            // A job that was preempted counts as if it had done all its waiting first.
            double endOfWait = completion
                    - switchCost
                    - run.instance().sizes().doubleAt(run.order().position(job)) / speed;
            for (int sample = next; sample < samples.length && samples[sample] < endOfWait; sample++) {
                waiting[sample] += samples[sample] > release ? 1 : 0;
            }
        }
        int[] least = IntStream.range(0, 4)
                .map(quarter -> Arrays.stream(
                                waiting, quarter * SAMPLES_PER_QUARTER, (quarter + 1) * SAMPLES_PER_QUARTER)
                        .min()
                        .orElseThrow())
                .toArray();
        double root = Math.sqrt(jobCount);
        boolean grows = least[2] > 1.3 * least[1] && least[3] > Math.max(1.15 * least[2], 10 + root / 4);
        boolean staysHigh = Math.min(least[2], least[3]) > 10 + 2 * root;
        return least[1] > 0 && (grows || staysHigh)
                ? List.of(OVERLOAD.formatted(
                                "The backlog grows and never clears: %,d jobs are unfinished at the last release, although the load is %s. Costs, or machines that no waiting job fits, take the rest. So the results depend on the number of jobs.",
                                unfinished, LoadWarnings.distinctFrom(1, load))
                        .withOption("load"))
                : List.of();
    }
}
