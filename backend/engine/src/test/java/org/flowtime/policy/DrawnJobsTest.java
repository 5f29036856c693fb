package org.flowtime.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.flowtime.Samples;
import org.flowtime.model.Figure;
import org.flowtime.model.Instance;
import org.flowtime.model.Piece;
import org.flowtime.model.Rational;
import org.flowtime.model.Window;
import org.flowtime.simulation.Arithmetic;
import org.flowtime.simulation.JobResult;
import org.flowtime.simulation.Simulation;
import org.flowtime.simulation.Simulator;
import org.flowtime.workload.Arrivals;
import org.flowtime.workload.SizeDistribution;
import org.flowtime.workload.SizeDistributions;
import org.flowtime.workload.Workload;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Drawn jobs have kernels of their own under these policies. Equal sizes and batches give it exact ties. */
class DrawnJobsTest {
    private static final List<SizeDistribution> SIZES = List.of(
            SizeDistributions.named("exponential", Map.of()),
            SizeDistributions.named("weibull", Map.of("shape", 0.5)),
            SizeDistributions.named("deterministic", Map.of()),
            SizeDistributions.named("deterministic", Map.of("mean", 0.1)));
    private static final List<Arrivals> ARRIVALS =
            List.of(Arrivals.POISSON, Arrivals.POISSON, Arrivals.bursty(0.5), Arrivals.BATCH);

    @ParameterizedTest
    @CsvSource(textBlock = """
            setf,              false, 400
            alpha-clairvoyant, false, 400
            gittins,           false, 400
            fcfs,              true,  400
            setf,              true,  39
            alpha-clairvoyant, true,  200
            alpha-fallback,    true,  39
            """)
    void everyJobAndPieceIsAsInTheExactRun(String policy, boolean severalMachines, int rounds) {
        Random random = new Random(20);
        for (int round = 0; round < rounds; round++) {
            Instance jobs = new Workload(
                            1 + random.nextInt(round % 40 == 0 ? 300 : 25),
                            (0.5 + 2 * random.nextDouble()) * (severalMachines ? 3 : 1),
                            round,
                            ARRIVALS.get(random.nextInt(ARRIVALS.size())),
                            SIZES.get(random.nextInt(SIZES.size())))
                    .generate();
            Options options = Samples.anyAlpha(random).withSpeed(Rational.parse(Samples.pick(random, "1", "1", "3/2")));
            options = options.withMachines(severalMachines ? 2 + random.nextInt(4) : 1);
            Simulation exact = Samples.exact(jobs, policy, options);
            Simulation fast = new Simulator(jobs).simulate(Policies.named(policy), options, Arithmetic.FAST);

            assertSameJobs(fast, exact, "round " + round);
            assertSamePieces(Samples.pieces(fast, Window.ALL), Samples.pieces(exact, Window.ALL), "round " + round);
        }
    }

    /** A job then signals in less time than the clock can show. */
    @ParameterizedTest
    @ValueSource(strings = {"1e-12", "1e-40"})
    void aTinyAlphaKeepsTheOrderOfSignalsOnSeveralMachines(String alpha) {
        for (int round = 0; round < 12; round++) {
            Instance jobs = new Workload(20, 6, round, Arrivals.POISSON, SIZES.get(round % SIZES.size())).generate();
            Options options = Samples.alpha(alpha).withMachines(2 + round % 3);
            Simulation fast = new Simulator(jobs).simulate(Policies.ALPHA_CLAIRVOYANT, options, Arithmetic.FAST);

            assertSameJobs(fast, Samples.exact(jobs, "alpha-clairvoyant", options), "round " + round);
        }
    }

    private static void assertSameJobs(Simulation fast, Simulation exact, String round) {
        var found = fast.jobResults();
        var expected = exact.jobResults();
        for (int job = 0; job < fast.instance().jobCount(); job++) {
            JobResult result = found.apply(job);
            JobResult right = expected.apply(job);
            assertClose(result.completion(), right.completion(), round);
            assertClose(result.start(), right.start(), round);
            if (right.signal() != null) {
                assertClose(result.signal(), right.signal(), round);
            }
        }
    }

    private static void assertSamePieces(List<Piece> found, List<Piece> expected, String round) {
        assertThat(found).as(round).hasSameSizeAs(expected);
        for (int piece = 0; piece < found.size(); piece++) {
            assertThat(found.get(piece).jobs())
                    .as(round)
                    .isEqualTo(expected.get(piece).jobs());
            assertThat(found.get(piece).reason())
                    .as(round)
                    .isEqualTo(expected.get(piece).reason());
            assertClose(found.get(piece).end(), expected.get(piece).end(), round);
            List<Figure> rates = expected.get(piece).rates();
            assertThat(found.get(piece).rates()).as(round).hasSameSizeAs(rates);
            for (int job = 0; job < rates.size(); job++) {
                assertClose(found.get(piece).rates().get(job), rates.get(job), round);
            }
        }
    }

    private static void assertClose(Figure found, Figure expected, String round) {
        assertThat(found.value()).as(round).isCloseTo(expected.value(), within(1e-10));
    }
}
