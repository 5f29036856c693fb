package org.flowtime.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.flowtime.Samples;
import org.flowtime.exact.Decision;
import org.flowtime.exact.Knowledge;
import org.flowtime.exact.Scheduler;
import org.flowtime.exact.SizedJob;
import org.flowtime.model.BacklogStep;
import org.flowtime.model.Instance;
import org.flowtime.model.Job;
import org.flowtime.model.LimitExceededException;
import org.flowtime.model.Limits;
import org.flowtime.model.Rational;
import org.flowtime.model.Reason;
import org.flowtime.model.Window;
import org.flowtime.policy.Options;
import org.flowtime.policy.Policies;
import org.flowtime.policy.Policy;
import org.flowtime.workload.Arrivals;
import org.flowtime.workload.SizeDistributions;
import org.flowtime.workload.Workload;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SimulationTest {
    private final Random random = new Random(11);

    @Test
    void fastBacklogsAndWindowsEqualExactOnes() {
        for (int round = 0; round < 600; round++) {
            Simulator simulator = new Simulator(Samples.whole(random, 12));
            Policy<?> policy =
                    Samples.fluidPolicies().get(round % Samples.fluidPolicies().size());
            Options options = Samples.anyAlpha(random).withSpeed(Rational.of(2 + random.nextInt(2), 2));
            Rational from = Rational.of(random.nextInt(200) - 10, 7).add(Rational.of(1, 1009));
            Window window = round % 2 == 0 ? Window.ALL : new Window(from, from.add(Rational.of(random.nextInt(20))));
            Simulation exact = simulator.simulate(policy, options, Arithmetic.EXACT);
            Simulation fast = simulator.simulate(policy, options, Arithmetic.FAST);
            assertThat(numbers(fast, window))
                    .as("%s on %s", policy, Samples.list(simulator.instance()))
                    .usingComparatorWithPrecision(1e-9)
                    .containsExactly(numbers(exact, window));
            assertThat(fast.releasedByPeak() == exact.releasedByPeak()
                            || exact.metrics().peakBacklogRatio().value() == 1)
                    .isTrue();
        }
    }

    private static double[] numbers(Simulation simulation, Window window) {
        return DoubleStream.concat(
                        simulation.backlog(window, 1000).stream()
                                .flatMapToDouble(step -> DoubleStream.of(
                                        step.time().value(), step.unfinished(), step.optimalUnfinished())),
                        Samples.pieces(simulation, window).stream()
                                .flatMapToDouble(piece -> DoubleStream.of(
                                        piece.start().value(), piece.end().value())))
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4, 5, 9, 50, 1000})
    void thinningKeepsThePeaks(int points) {
        Instance instance = new Workload(
                        20_000, 0.95, 3, Arrivals.POISSON, SizeDistributions.named("exponential", Map.of()))
                .generate();
        Simulation simulation = new Simulator(instance).simulate(Policies.named("ps"), Options.DEFAULT);
        List<BacklogStep> all = simulation.backlog(Window.ALL, 1_000_000);
        List<BacklogStep> thin = simulation.backlog(Window.ALL, points);
        assertThat(thin)
                .hasSizeBetween(points / 4, points)
                .isSortedAccordingTo(
                        Comparator.comparingDouble(step -> step.time().value()));
        assertThat(new HashSet<>(all).containsAll(thin)).isTrue();
        assertThat(peak(thin, BacklogStep::unfinished)).isEqualTo(peak(all, BacklogStep::unfinished));
        assertThat(peak(thin, BacklogStep::optimalUnfinished)).isEqualTo(peak(all, BacklogStep::optimalUnfinished));
        assertThat(peak(thin, step -> (double) step.unfinished() / Math.max(1, step.optimalUnfinished())))
                .isEqualTo(simulation.metrics().peakBacklogRatio().value());
    }

    private static double peak(List<BacklogStep> steps, ToDoubleFunction<BacklogStep> measure) {
        return steps.stream().mapToDouble(measure).max().orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(strings = {"alpha-clairvoyant", "setf", "lcfs", "mlf", "sjf"})
    void tiesHoldThroughALongBusyPeriod(String name) {
        List<Job> jobs = new ArrayList<>();
        for (int job = 0; job < 1500; job++) {
            jobs.add(new Job("j" + job, Rational.of(random.nextInt(4000), 10), Rational.of(1 + random.nextInt(5), 10)));
        }
        Simulator simulator = new Simulator(Instance.of(jobs));
        Options options = Samples.alpha("0.9").withQuantum(Rational.of(1, 10));
        Metrics exact = simulator
                .simulate(Policies.named(name), options, Arithmetic.EXACT)
                .metrics();
        Metrics fast = simulator
                .simulate(Policies.named(name), options, Arithmetic.FAST)
                .metrics();
        assertThat(fast.totalFlowTime().value()).isCloseTo(exact.totalFlowTime().value(), withinPercentage(1e-7));
        assertThat(fast.peakBacklogRatio().value())
                .isEqualTo(exact.peakBacklogRatio().value());
    }

    @Test
    void exactArithmeticStopsAtItsLimitsAndAutoFallsBack() {
        Instance instance = Samples.jobs("0,4 1,5 3,4 12,6");
        for (Limits limits : List.of(Limits.DEFAULT.withExactJobs(3), Limits.DEFAULT.withExactWork(500))) {
            Simulator simulator = new Simulator(instance, limits, Runnable::run);
            assertThatThrownBy(() -> simulator.simulate(Policies.SRPT, Options.DEFAULT, Arithmetic.EXACT))
                    .isInstanceOf(LimitExceededException.class)
                    .hasMessageContaining("fast");
            assertThat(simulator.simulate(Policies.SRPT, Options.DEFAULT).arithmetic())
                    .isEqualTo(Arithmetic.FAST);
        }
    }

    @Test
    void aPolicyWithoutAKernelRunsExactly() {
        Reason reason = new Reason("largest", "This job is the largest.");
        Policy<SizedJob> largestFirst = new Policy<>("ljf", "Largest first.", Knowledge.SIZES, reason) {
            @Override
            protected Scheduler<SizedJob> scheduler(Options options) {
                return unfinished ->
                        Decision.run(Collections.max(unfinished, Comparator.comparing(SizedJob::size)), reason);
            }
        };
        Simulation simulation =
                new Simulator(Samples.jobs("0,1 0,3")).simulate(largestFirst, Options.DEFAULT, Arithmetic.FAST);
        assertThat(simulation.arithmetic()).isEqualTo(Arithmetic.EXACT);
        assertThat(simulation.metrics().ratio().exact()).isEqualTo(Rational.of(7, 5));
    }
}
