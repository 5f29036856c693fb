package org.flowtime.simulation;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;

/**
 * How the flow times of a run are spread, beside those of its baseline. The jobs of the warm-up are left out.
 *
 * @param bySize up to 20 classes with equal counts, from the smallest jobs to the largest
 * @param tail at flow times that are evenly spaced on a log scale, from the least of either run to the greatest
 */
public record Profile(List<SizeClass> bySize, List<TailPoint> tail) {
    private static final int TAIL_STEPS = 60;

    /** The jobs whose sizes lie from {@code minSize} to {@code maxSize}. The "optimal" means are the baseline's. */
    public record SizeClass(
            double minSize,
            double maxSize,
            int jobCount,
            double meanFlowTime,
            double meanSlowdown,
            double optimalMeanFlowTime,
            double optimalMeanSlowdown) {}

    /** The share of jobs whose flow time is above {@code flowTime}, under the policy and under the baseline. */
    public record TailPoint(double flowTime, double share, double optimalShare) {}

    static Profile of(SizeClasses classes, JobValues flowTimes, JobValues optimal, DoubleBinaryOperator slowdownOf) {
        double[] flow = classes.means(flowTimes::at);
        double[] slowdown = classes.means(job -> slowdownOf.applyAsDouble(flowTimes.at(job), classes.sizes.at(job)));
        double[] optimalFlow = classes.means(optimal::at);
        double[] optimalSlowdown =
                classes.means(job -> slowdownOf.applyAsDouble(optimal.at(job), classes.sizes.at(job)));
        double[] times = logSpaced(flowTimes, optimal);
        double[] shares = sharesAbove(times, flowTimes);
        double[] optimalShares = sharesAbove(times, optimal);
        return new Profile(
                IntStream.range(0, flow.length)
                        .mapToObj(each -> new SizeClass(
                                classes.least[each],
                                classes.greatest[each],
                                classes.jobsIn(each),
                                flow[each],
                                slowdown[each],
                                optimalFlow[each],
                                optimalSlowdown[each]))
                        .toList(),
                IntStream.range(0, times.length)
                        .mapToObj(each -> new TailPoint(times[each], shares[each], optimalShares[each]))
                        .toList());
    }

    private static double[] logSpaced(JobValues first, JobValues second) {
        DoubleSummaryStatistics all = new DoubleSummaryStatistics();
        for (int job = 0; job < first.count(); job++) {
            all.accept(first.at(job));
            all.accept(second.at(job));
        }
        double span = all.getMax() / all.getMin();
        return IntStream.rangeClosed(0, TAIL_STEPS)
                .mapToDouble(step -> step == TAIL_STEPS
                        ? all.getMax()
                        : Math.min(all.getMax(), all.getMin() * StrictMath.pow(span, (double) step / TAIL_STEPS)))
                .distinct()
                .toArray();
    }

    private static double[] sharesAbove(double[] times, JobValues flowTimes) {
        int[] firstReachedAt = new int[times.length];
        for (int job = 0; job < flowTimes.count(); job++) {
            int found = Arrays.binarySearch(times, flowTimes.at(job));
            firstReachedAt[found < 0 ? -found - 1 : found]++;
        }
        Arrays.parallelPrefix(firstReachedAt, Integer::sum);
        return Arrays.stream(firstReachedAt)
                .mapToDouble(atMost -> (double) (flowTimes.count() - atMost) / flowTimes.count())
                .toArray();
    }
}
