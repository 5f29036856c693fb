package org.flowtime.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.flowtime.Samples;
import org.flowtime.model.Figure;
import org.flowtime.model.Instance;
import org.flowtime.model.JobAttribute;
import org.flowtime.model.Limits;
import org.flowtime.model.Rational;
import org.flowtime.policy.Options;
import org.flowtime.policy.Policies;
import org.flowtime.workload.Arrivals;
import org.flowtime.workload.SizeDistributions;
import org.flowtime.workload.Workload;
import org.junit.jupiter.api.Test;

/** The bounds, against every schedule that switches jobs at whole or half times. */
class YardsticksTest {
    private final Random random = new Random(17);

    /** The least cost of running jobs in steps of one unit; a step costs the weight of the unfinished jobs, or else 1. */
    private static final class BruteForce {
        private final int[] releases;
        private final int[] weights;
        private final int machines;
        private final boolean makespan;
        private final Map<List<Integer>, Integer> known = new HashMap<>();

        BruteForce(int[] releases, int[] weights, int machines, boolean makespan) {
            this.releases = releases;
            this.weights = weights;
            this.machines = machines;
            this.makespan = makespan;
        }

        int least(int time, int[] left) {
            if (Arrays.stream(left).sum() == 0) {
                return 0;
            }
            List<Integer> state = IntStream.concat(IntStream.of(time), Arrays.stream(left))
                    .boxed()
                    .toList();
            if (known.containsKey(state)) {
                return known.get(state);
            }
            int[] ready = IntStream.range(0, left.length)
                    .filter(job -> releases[job] <= time && left[job] > 0)
                    .toArray();
            int best = Integer.MAX_VALUE;
            for (int chosen = 0; chosen < 1 << ready.length; chosen++) {
                if (Integer.bitCount(chosen) == Math.min(machines, ready.length)) {
                    int[] after = left.clone();
                    for (int place = 0; place < ready.length; place++) {
                        after[ready[place]] -= chosen >> place & 1;
                    }
                    best = Math.min(best, least(time + 1, after));
                }
            }
            known.put(
                    state,
                    best
                            + (makespan
                                    ? 1
                                    : Arrays.stream(ready)
                                            .map(job -> weights[job])
                                            .sum()));
            return known.get(state);
        }
    }

    @Test
    void noScheduleBeatsABound() {
        int tight = 0;
        for (int round = 0; round < 300; round++) {
            int count = 2 + random.nextInt(4);
            int machines = 1 + random.nextInt(3);
            int[] releases = IntStream.concat(
                            IntStream.of(0), random.ints(count - 1, 0, 4).map(time -> 2 * time))
                    .toArray();
            int[] sizes = random.ints(count, 1, 4).map(size -> 2 * size).toArray();
            int[] weights = random.ints(count, 1, 6).toArray();
            int[] ones = IntStream.range(0, count).map(job -> 1).toArray();
            Instance jobs = Instance.of(Samples.column(Arrays.stream(releases)), Samples.column(Arrays.stream(sizes)))
                    .with(JobAttribute.WEIGHT, Samples.column(Arrays.stream(weights)));
            Map<String, Figure> figures = Samples.exact(jobs, "fcfs", Options.DEFAULT.withMachines(machines))
                    .measure();
            int makespan = new BruteForce(releases, ones, machines, true).least(0, sizes);

            assertThat(figures.get("lowerBound").exact())
                    .isLessThanOrEqualTo(Rational.of(new BruteForce(releases, ones, machines, false).least(0, sizes)));
            assertThat(figures.get("weightedLowerBound").exact())
                    .isLessThanOrEqualTo(
                            Rational.of(new BruteForce(releases, weights, machines, false).least(0, sizes)));
            assertThat(figures.get("optimalMakespan").exact()).isLessThanOrEqualTo(Rational.of(makespan));
            tight += figures.get("optimalMakespan").exact().equals(Rational.of(makespan)) ? 1 : 0;
        }
        assertThat(tight).isGreaterThan(270);
    }

    @Test
    void weightedFiguresComeOnlyWithWeights() {
        assertThat(Samples.exact(Samples.jobs("0,2 1,1"), "wsrpt", Options.DEFAULT)
                        .measure())
                .doesNotContainKeys("weightedFlowTime", "weightedRatio", "weightedLowerBound", "makespanRatio");
    }

    @Test
    void aYardstickPastTheLimitOfExactWorkIsTakenInDoubles() {
        Instance jobs = Instance.of(Samples.column(IntStream.range(0, 150)), Samples.column(random.ints(150, 20, 40)));
        RunSpec spec = RunSpec.of(Policies.named("fcfs"), Options.DEFAULT.withMachines(2))
                .withArithmetic(Arithmetic.EXACT);
        Map<String, Figure> figures = new Simulator(jobs, Limits.DEFAULT.withExactWork(500_000), Runnable::run)
                .run(spec)
                .measure();

        assertThat(figures.get("totalFlowTime").exact()).isNotNull();
        assertThat(figures.get("optimalMakespan").exact()).isNull();
        assertThat(figures.get("optimalMakespan").value())
                .isCloseTo(
                        new Simulator(jobs)
                                .run(spec)
                                .measure()
                                .get("optimalMakespan")
                                .exact()
                                .doubleValue(),
                        withinPercentage(1e-7));
    }

    @Test
    void theLeastMakespanInDoublesIsThatOfLrpt() {
        for (int round = 0; round < 600; round++) {
            int machines = 2 + random.nextInt(5);
            Instance jobs = round % 2 == 0
                    ? Samples.tied(random, 20)
                    : new Workload(
                                    1 + random.nextInt(30),
                                    machines * (0.1 + random.nextDouble()),
                                    round,
                                    Arrivals.POISSON,
                                    SizeDistributions.named("weibull", Map.of("shape", 0.5)))
                            .generate();
            Options options = Options.DEFAULT.withMachines(machines);

            assertThat(new Simulator(jobs)
                            .simulate(Policies.SRPT, options, Arithmetic.FAST)
                            .measure()
                            .get("optimalMakespan")
                            .value())
                    .as("round %d", round)
                    .isCloseTo(
                            Samples.exact(jobs, "lrpt", options)
                                    .measure()
                                    .get("makespan")
                                    .value(),
                            withinPercentage(1e-10));
        }
    }
}
