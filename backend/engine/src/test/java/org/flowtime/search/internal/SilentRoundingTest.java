package org.flowtime.search.internal;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.flowtime.model.LimitExceededException;
import org.flowtime.model.Limits;
import org.flowtime.model.Rational;
import org.flowtime.policy.Options;
import org.flowtime.policy.Policies;
import org.flowtime.simulation.Arithmetic;
import org.flowtime.simulation.Measure;
import org.flowtime.simulation.RunSpec;
import org.flowtime.simulation.Simulation;
import org.flowtime.simulation.Simulator;
import org.flowtime.workload.Draws;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The search turned on Flowtime itself: it climbs the gap between fast and exact arithmetic, among runs that carry no
 * warning. For a long hunt, raise {@code -Dsteps}, which counts the instances tried for each policy.
 */
class SilentRoundingTest {
    private static final long STEPS = Long.getLong("steps", 1200);
    private static final int STEPS_IN_WALK = 300;
    private static final double PROMISED = 1e-9;

    static Stream<RunSpec> runs() {
        return Stream.concat(
                        Policies.all().stream(),
                        Stream.of(
                                        "rank(age / size)",
                                        "rank(size * remaining)",
                                        "rank(release + 2 * age)",
                                        "rank(level(age), abs(prediction - age))")
                                .map(Policies::named))
                .map(policy -> RunSpec.of(policy, Options.DEFAULT));
    }

    @ParameterizedTest
    @MethodSource("runs")
    void aFastRunIsRightOrWarns(RunSpec run) {
        Draws draws = new Draws(Long.getLong("seed", 1), run.toString());
        for (long tried = 0; tried < STEPS; tried += STEPS_IN_WALK) {
            Problem problem = someProblem(run, draws);
            Space space = new Space(problem);
            Gap gap = new Gap(problem.spec());
            Candidate widest = space.scattered(draws);

            new Annealer(space, gap, draws, Limits.DEFAULT).anneal(widest, STEPS_IN_WALK, 0.1, 0.01);

            assertThat(gap.ratio(widest))
                    .as("%s on %s", problem.spec().toFields(), Readability.text(widest.toInstance()))
                    .isLessThan(PROMISED);
        }
    }

    private static Problem someProblem(RunSpec run, Draws draws) {
        Options options = Options.DEFAULT
                .withAlpha(pick(draws, "1/2", "3/5", "1/3", "0.999", "0.001"))
                .withSpeed(pick(draws, "1", "1", "3/2", "1.1"))
                .withQuantum(pick(draws, "1", "0.3"));
        return new Problem(
                run.withOptions(options),
                3 + (int) (4 * draws.uniform()),
                false,
                pick(draws, "10", "1e6", "1e9", "1e12"),
                pick(draws, "1", "2"));
    }

    private static Rational pick(Draws draws, String... numbers) {
        return Rational.parse(numbers[(int) (numbers.length * draws.uniform())]);
    }

    /** Its ratio is the relative error of the fast total, or 0 where that run warns. It climbs the error's logarithm. */
    private static final class Gap implements Scorer {
        private static final Limits BRIEF = Limits.DEFAULT.withExactWork(200_000);

        private final RunSpec spec;
        private double last;
        private long spent;

        Gap(RunSpec spec) {
            this.spec = spec.withMeasures(List.of(Measure.TOTAL_FLOW_TIME));
        }

        @Override
        public double ratio(Candidate candidate) {
            spent++;
            Simulator simulator = new Simulator(candidate.toInstance(), BRIEF, Runnable::run);
            try {
                double exact = total(simulator.run(spec.withArithmetic(Arithmetic.EXACT)));
                Simulation fast = simulator.run(spec.withArithmetic(Arithmetic.FAST));
                double error = Math.abs(total(fast) / exact - 1);
                last = fast.notes().stream().anyMatch(note -> note.startsWith("Rounding")) ? 0 : error;
            } catch (LimitExceededException tooLong) {
                last = 0;
            }
            return last;
        }

        private static double total(Simulation run) {
            return requireNonNull(run.measure().get(Measure.TOTAL_FLOW_TIME.name()))
                    .value();
        }

        @Override
        public double promise() {
            return last == 0 ? 1 : 18 + Math.log10(last);
        }

        @Override
        public long spent() {
            return spent;
        }
    }
}
