package org.flowtime.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.flowtime.Samples;
import org.flowtime.fast.FastRun;
import org.flowtime.fast.Kernel;
import org.flowtime.fast.Timeline;
import org.flowtime.lowerbound.Challenge;
import org.flowtime.lowerbound.Constructions;
import org.flowtime.policy.Options;
import org.flowtime.policy.Policies;
import org.flowtime.policy.Policy;
import org.flowtime.search.Search;
import org.flowtime.simulation.Arithmetic;
import org.flowtime.simulation.RunSpec;
import org.flowtime.simulation.Simulator;
import org.flowtime.simulation.internal.Once;
import org.flowtime.sweep.Sweep;
import org.flowtime.workload.Arrivals;
import org.flowtime.workload.SizeDistributions;
import org.flowtime.workload.Workload;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CancellationTest {
    private static final Options OPTIONS = Samples.alpha("0.5");

    private static Instance drawn(int jobs, Arrivals arrivals) {
        return new Workload(jobs, 0.9, 1, arrivals, SizeDistributions.named("exponential", Map.of())).generate();
    }

    private static void assertStopsAtCheck(int number, Runnable work) {
        AtomicInteger checks = new AtomicInteger();
        assertThatThrownBy(() -> Cancellation.run(() -> checks.incrementAndGet() >= number, work))
                .isInstanceOf(CancellationException.class);
    }

    static Stream<String> policies() {
        return Stream.concat(Samples.fluidPolicies().stream().map(Policy::name), Stream.of("rank(floor(age * 10))"));
    }

    /** The releases of a batch account for three checks, so the later ones come while it is served. */
    @ParameterizedTest
    @MethodSource("policies")
    void everyKernelStopsBetweenTwoReleases(String name) {
        Instance batch = drawn(3 * Cancellation.STEPS_BETWEEN_CHECKS, Arrivals.BATCH);
        Kernel kernel = Policies.named(name)
                .knowing(batch.sizes())
                .kernel(OPTIONS)
                .orElseThrow()
                .apply(Timeline.of(batch.withPredictions(batch.sizes())));

        assertStopsAtCheck(6, () -> FastRun.totalFlowTime(kernel));
    }

    @Test
    void aKernelStopsWithinTheStepsOfAFewJobs() {
        Simulator simulator = new Simulator(Samples.jobs("0,1000 0,1000 0,1000"));
        for (int machines : List.of(1, 2)) {
            assertStopsAtCheck(
                    5,
                    () -> simulator
                            .simulate(
                                    Policies.named("rank(floor(age * 100))"),
                                    OPTIONS.withMachines(machines),
                                    Arithmetic.FAST)
                            .metrics());
        }
    }

    @Test
    void soDoTheExactEngineASearchAnAdversaryAndAWorkload() {
        Policy<?> mlf = Policies.named("mlf");
        Options tinyQuantum = OPTIONS.withQuantum(Rational.parse("1e-90"));
        Simulator simulator = new Simulator(drawn(100, Arrivals.BATCH));

        assertStopsAtCheck(2, () -> simulator.simulate(mlf, tinyQuantum, Arithmetic.EXACT));
        assertStopsAtCheck(20, () -> Search.of(RunSpec.of(mlf, OPTIONS), 8).run());
        assertStopsAtCheck(1, () -> new Challenge(Constructions.named("batch"), mlf, OPTIONS).play(Limits.DEFAULT));
        assertStopsAtCheck(2, () -> drawn(100_000, Arrivals.POISSON));
    }

    @Test
    void soDoesTheSortOfUnsortedReleases() {
        Column unsorted = drawn(100_000, Arrivals.POISSON).sizes();

        // The first check comes before the sort by leading bits, and the 40th in the exact sort after it.
        assertStopsAtCheck(1, () -> ReleaseOrder.of(unsorted));
        assertStopsAtCheck(40, () -> ReleaseOrder.of(unsorted));
    }

    @Test
    void aCancelledSweepGivesNoResult() {
        Sweep sweep = Sweep.of(Samples.jobs("0,4 1,2")).withPolicies("ps", "fcfs");
        AtomicBoolean started = new AtomicBoolean();

        assertThatThrownBy(() -> Cancellation.run(
                        started::get,
                        () -> sweep.run(task -> {
                            started.set(true);
                            task.run();
                        })))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void theSecondCoreStopsTooAndTheSimulatorStaysUsable() {
        Instance jobs = drawn(60_000, Arrivals.POISSON);
        RunSpec spec = RunSpec.of(Policies.named("ps"), OPTIONS);
        List<Runnable> handedOver = new ArrayList<>();
        Simulator simulator = new Simulator(jobs, Limits.DEFAULT, handedOver::add);
        AtomicInteger checksSinceHandover = new AtomicInteger();
        assertThatThrownBy(() -> Cancellation.run(
                        () -> !handedOver.isEmpty() && checksSinceHandover.incrementAndGet() > 0,
                        () -> simulator.run(spec).metrics()))
                .isInstanceOf(CancellationException.class);

        handedOver.get(0).run();

        assertThat(checksSinceHandover).as("one on each core").hasValue(2);
        assertThat(simulator.run(spec).metrics().ratio())
                .isEqualTo(new Simulator(jobs).run(spec).metrics().ratio());
    }

    @Test
    void aThreadThatWaitsForAnotherThreadsValueStopsAlone() {
        CompletableFuture<Void> started = new CompletableFuture<>();
        CompletableFuture<String> result = new CompletableFuture<>();
        Once<String> shared = new Once<>(() -> {
            started.complete(null);
            return result.join();
        });
        new Thread(shared::get).start();
        started.join();

        assertStopsAtCheck(2, shared::get);

        result.complete("done");
        assertThat(shared.get()).isEqualTo("done");
    }

    @Test
    void aConditionHoldsWithinNestedCallsAndNotAfterItsOwn() {
        AtomicBoolean outer = new AtomicBoolean(true);

        assertThatThrownBy(() -> Cancellation.run(outer::get, () -> Cancellation.run(() -> false, Cancellation::check)))
                .isInstanceOf(CancellationException.class);
        assertThatCode(Cancellation::check).doesNotThrowAnyException();
    }
}
