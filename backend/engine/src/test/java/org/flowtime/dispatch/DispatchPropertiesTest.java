package org.flowtime.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.flowtime.Samples;
import org.flowtime.model.Figure;
import org.flowtime.model.Instance;
import org.flowtime.model.Piece;
import org.flowtime.model.Rational;
import org.flowtime.model.ReleaseOrder;
import org.flowtime.model.Window;
import org.flowtime.policy.Options;
import org.flowtime.policy.Policies;
import org.flowtime.policy.Policy;
import org.flowtime.simulation.Arithmetic;
import org.flowtime.simulation.JobResult;
import org.flowtime.simulation.RunSpec;
import org.flowtime.simulation.Simulation;
import org.flowtime.simulation.Simulator;
import org.flowtime.workload.Arrivals;
import org.flowtime.workload.SizeDistributions;
import org.flowtime.workload.Workload;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DispatchPropertiesTest {
    private static final String STEPS_DOWN_AFTER_AN_AGE = "rank(floor(remaining / 2))";

    private static Simulation exact(Instance jobs, RunSpec spec) {
        return new Simulator(jobs).run(spec.withArithmetic(Arithmetic.EXACT));
    }

    @Test
    void noMoreThanTheMachinesAreInUseAndEachJobGetsItsSize() {
        for (int seed = 0; seed < 600; seed++) {
            Random random = new Random(seed * 104_729L);
            int machines = 1 + random.nextInt(6);
            Instance jobs = RandomRuns.jobs(random, machines);
            Simulation run = exact(jobs, RandomRuns.spec(random, jobs, machines));

            Map<List<Figure>, Integer> inUse = new LinkedHashMap<>();
            Map<Integer, Rational> served = new HashMap<>();
            for (Piece piece : Samples.pieces(run, Window.ALL)) {
                Rational work = piece.end()
                        .exact()
                        .subtract(piece.start().exact())
                        .multiply(run.options().speed());
                for (int job : piece.jobs()) {
                    inUse.merge(List.of(piece.start(), piece.end()), RandomRuns.width(run, job), Integer::sum);
                    served.merge(job, work.multiply(piece.rates().get(0).exact()), Rational::add);
                    assertThat(piece.start().exact())
                            .isGreaterThanOrEqualTo(jobs.releases().get(job));
                }
            }
            assertThat(inUse.values()).as("seed %d", seed).allMatch(used -> used <= machines);
            assertThat(inUse.keySet().stream()
                            .flatMap(List::stream)
                            .map(Figure::exact)
                            .toList())
                    .as("stretches never overlap")
                    .isSorted();
            assertThat(served)
                    .hasSize(jobs.jobCount())
                    .allSatisfy((job, work) ->
                            assertThat(work).isEqualTo(jobs.sizes().get(job)));
            Map<String, Figure> figures = run.measure();
            assertThat(figures.get("lowerBound").exact())
                    .isLessThanOrEqualTo(figures.get("optimalFlowTime").exact());
            assertThat(figures.get("utilisation").value()).isBetween(0.0, 1.0);
        }
    }

    /** Once a job is first in the queue, it starts as soon as the jobs that were running by then let it. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 1000})
    void withTrueEstimatesNoBackfilledJobDelaysAReservedOne(long reservations) {
        int backfilled = 0;
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(seed * 104_729L);
            int machines = 2 + random.nextInt(6);
            Instance jobs = RandomRuns.jobs(random, machines);
            Options options = Options.DEFAULT
                    .withMachines(machines)
                    .with(Options.WIDE, true)
                    .with(Options.RESERVATIONS, reservations);
            Simulation run = exact(jobs, RunSpec.of(Policies.named("backfill(size)"), options));
            IntFunction<JobResult> results = run.jobResults();
            ReleaseOrder order = ReleaseOrder.of(jobs.releases());

            Rational firstInQueue = jobs.releases().get(order.position(0));
            for (int rank = 0; rank < jobs.jobCount(); rank++) {
                int job = order.position(rank);
                firstInQueue = firstInQueue.max(jobs.releases().get(job));
                Rational start = results.apply(job).start().exact();
                if (start.isLessThan(firstInQueue)) {
                    backfilled++;
                    continue;
                }
                List<Integer> ahead = new ArrayList<>();
                for (int other = 0; other < jobs.jobCount(); other++) {
                    if (other < rank
                            || results.apply(order.position(other))
                                    .start()
                                    .exact()
                                    .isLessThan(firstInQueue)) {
                        ahead.add(order.position(other));
                    }
                }
                assertThat(start)
                        .as("seed %d, job %d", seed, job)
                        .isEqualTo(earliestRoom(run, ahead, job, firstInQueue));
                firstInQueue = start;
            }
        }
        assertThat(backfilled).isGreaterThan(100);
    }

    private static Rational earliestRoom(Simulation run, List<Integer> ahead, int job, Rational from) {
        IntFunction<JobResult> results = run.jobResults();
        return Stream.concat(
                        Stream.of(from),
                        ahead.stream()
                                .map(other -> results.apply(other)
                                        .completion()
                                        .exact()
                                        .max(from)))
                .sorted()
                .filter(time -> RandomRuns.width(run, job)
                                + ahead.stream()
                                        .filter(other -> time.isLessThan(results.apply(other)
                                                .completion()
                                                .exact()))
                                        .mapToInt(other -> RandomRuns.width(run, other))
                                        .sum()
                        <= run.spec().machines())
                .findFirst()
                .orElseThrow();
    }

    @Test
    void withoutCostsAndWidthsARankThatNeverRisesRunsAsInTheFluidModel() {
        List<String> names = Stream.concat(RandomRuns.NEVER_RISING.stream(), Stream.of("fcfs", "sjf", "spjf"))
                .filter(name -> !name.equals(STEPS_DOWN_AFTER_AN_AGE))
                .toList();
        for (int seed = 0; seed < 50 * names.size(); seed++) {
            Random random = new Random(seed * 104_729L);
            Instance jobs = RandomRuns.jobs(random, 1);
            Policy<?> policy = Policies.named(names.get(seed % names.size()));
            Options fluid = Samples.alpha("1/2").withMachines(1 + random.nextInt(4));

            assertThat(Samples.completions(exact(jobs, RunSpec.of(policy, fluid.with(Options.WIDE, true)))))
                    .as("seed %d, %s", seed, policy)
                    .isEqualTo(Samples.completions(exact(jobs, RunSpec.of(policy, fluid))));
        }
    }

    /** At time 1 the first job's rank is 2, and just after it 1. The fluid model reads the former, and the dispatcher the latter. */
    @Test
    void theModelsDifferWhereARankStepsDownJustAfterARelease() {
        Instance jobs = Samples.jobs("0,5 1,3");
        Policy<?> policy = Policies.named(STEPS_DOWN_AFTER_AN_AGE);

        assertThat(Samples.completions(exact(jobs, RunSpec.of(policy, Options.DEFAULT))))
                .extracting(Figure::value)
                .containsExactly(8.0, 4.0);
        assertThat(Samples.completions(exact(jobs, RunSpec.of(policy, Options.DEFAULT.with(Options.WIDE, true)))))
                .extracting(Figure::value)
                .containsExactly(5.0, 8.0);
    }

    /** Not gittins: its jobs tie at each step of its table, and any slice breaks those ties by how far a job has overshot. */
    @ParameterizedTest
    @ValueSource(strings = {"setf", "alpha-clairvoyant", "srpt", "mlf", "wsetf"})
    void aShrinkingSliceTendsToTheFluidTotal(String name) {
        for (int seed = 0; seed < 6; seed++) {
            Instance jobs = new Workload(
                            25, 0.9, seed, Arrivals.POISSON, SizeDistributions.named("exponential", Map.of()))
                    .onMachines(1 + seed % 3, false)
                    .generate();
            Options options = Samples.alpha("1/2").withMachines(1 + seed % 3);
            ToDoubleFunction<Options> total = each -> new Simulator(jobs)
                    .simulate(Policies.named(name), each, Arithmetic.FAST)
                    .metrics()
                    .totalFlowTime()
                    .value();
            double fluid = total.applyAsDouble(options);

            for (Rational slice : List.of(Rational.of(1, 1000), Rational.of(1, 10_000))) {
                // Each of the events can hold up each job for a slice.
                assertThat(total.applyAsDouble(options.with(Options.SLICE, slice)))
                        .as("seed %d, slice %s", seed, slice)
                        .isCloseTo(fluid, within(25 * 25 * slice.doubleValue()));
            }
        }
    }
}
