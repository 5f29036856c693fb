package org.flowtime.policy;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowtime.Samples;
import org.flowtime.model.Column;
import org.flowtime.model.Figure;
import org.flowtime.model.Instance;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.Job;
import org.flowtime.model.JobAttribute;
import org.flowtime.model.Piece;
import org.flowtime.model.Rational;
import org.flowtime.model.WarningCode;
import org.flowtime.model.Window;
import org.flowtime.simulation.Arithmetic;
import org.flowtime.simulation.JobResult;
import org.flowtime.simulation.Simulation;
import org.flowtime.simulation.Simulator;
import org.junit.jupiter.api.Test;

/** What every formula owes, on seeded formulas and inputs that are dense with ties. */
class FormulaPropertiesTest {
    private static final int ROUNDS = Integer.getInteger("rounds", 3000);

    private final Random random = new Random(Long.getLong("seed", 16));

    private Instance weighted() {
        Instance jobs = Samples.moved(
                Samples.whole(random, 7),
                Rational.ZERO,
                Rational.parse(Samples.pick(random, "1", "1", "1/2", "1/10", "1/3")));
        return jobs.with(JobAttribute.WEIGHT, smallNumbers(jobs.jobCount(), 1))
                .with(JobAttribute.PRIORITY, smallNumbers(jobs.jobCount(), -1));
    }

    private Column smallNumbers(int count, int least) {
        return Samples.column(random.ints(count, least, least + 3));
    }

    private Options anyOptions() {
        return Samples.alpha(Samples.pick(random, "0", "1/4", "1/3", "1/2", "1/2", "0.9", "1"))
                .withQuantum(Rational.parse(Samples.pick(random, "1", "2", "1/2")));
    }

    private static String describe(Policy<?> policy, Options options, Instance jobs) {
        return policy + " with " + options + " on " + Samples.list(jobs)
                + Stream.of(JobAttribute.WEIGHT, JobAttribute.PRIORITY)
                        .map(jobs::attribute)
                        .filter(Objects::nonNull)
                        .map(values -> IntStream.range(0, jobs.jobCount())
                                .mapToObj(values::get)
                                .toList())
                        .toList();
    }

    private static double[] completions(Simulation run) {
        return Samples.completions(run).stream().mapToDouble(Figure::value).toArray();
    }

    @Test
    void fastEqualsExactAndNeitherIdlesWithWorkLeft() {
        int warned = 0;
        for (int round = 0; round < ROUNDS; round++) {
            Policy<?> policy = Policies.named(new RandomFormulas(random, random.nextInt(4)).next());
            Simulator simulator = new Simulator(weighted());
            Options options = anyOptions();
            String input = describe(policy, options, simulator.instance());
            Simulation exact = simulator.simulate(policy, options, Arithmetic.EXACT);
            Simulation fast = simulator.simulate(policy, options, Arithmetic.FAST);
            warned += fast.warnings().stream().anyMatch(warning -> warning.is(WarningCode.ROUNDING)) ? 1 : 0;
            assertThat(completions(fast))
                    .as(input)
                    .usingComparatorWithPrecision(1e-9)
                    .containsExactly(completions(exact));
            assertServesAllWithoutIdling(exact, input);
        }
        assertThat(warned).isLessThan(ROUNDS / 50);
    }

    private static void assertServesAllWithoutIdling(Simulation run, String input) {
        List<Job> jobs = Samples.list(run.instance());
        List<Rational> left = new ArrayList<>(jobs.stream().map(Job::size).toList());
        Rational now = Rational.ZERO;
        for (Piece piece : Samples.pieces(run, Window.ALL)) {
            Rational start = piece.start().exact();
            for (int job = 0; job < jobs.size() && now.isLessThan(start); job++) {
                assertThat(left.get(job).signum() == 0
                                || start.isAtMost(jobs.get(job).release()))
                        .as(input)
                        .isTrue();
            }
            now = piece.end().exact();
            Rational total = Rational.ZERO;
            for (int place = 0; place < piece.jobs().size(); place++) {
                int job = piece.jobs().get(place);
                Rational rate = piece.rates().isEmpty()
                        ? Rational.of(1, piece.jobs().size())
                        : piece.rates().get(place).exact();
                left.set(job, left.get(job).subtract(now.subtract(start).multiply(rate)));
                total = total.add(rate);
            }
            assertThat(total).as(input).isEqualTo(Rational.ONE);
        }
        assertThat(left).as(input).containsOnly(Rational.ZERO);
    }

    /** A job is made larger, and gets another prediction where the formula reads none. */
    @Test
    void aScheduleDoesNotDependOnWhatItsFormulaCannotKnow() {
        for (int round = 0; round < ROUNDS / 3; round++) {
            Policy<?> policy = Policies.named(new RandomFormulas(random, random.nextInt(3)).next());
            Instance jobs = weighted();
            Options options = anyOptions();
            int changed = random.nextInt(jobs.jobCount());
            Instance other = Samples.mapped(
                            jobs,
                            job -> !job.equals(jobs.job(changed))
                                    ? job
                                    : new Job(
                                            job.id(),
                                            job.release(),
                                            job.size().multiply(3),
                                            job.prediction().multiply(policy.knowsPredictions() ? 1 : 5),
                                            null))
                    .with(JobAttribute.WEIGHT, jobs.attribute(JobAttribute.WEIGHT))
                    .with(JobAttribute.PRIORITY, jobs.attribute(JobAttribute.PRIORITY));
            Simulation original = new Simulator(jobs).simulate(policy, options, Arithmetic.EXACT);
            JobResult result = original.jobResults().apply(changed);
            Window untilSeen = new Window(
                    null,
                    requireNonNullElse(result.signal(), result.completion()).exact());
            assertThat(Samples.pieces(new Simulator(other).simulate(policy, options, Arithmetic.EXACT), untilSeen))
                    .as(describe(policy, options, jobs))
                    .isEqualTo(Samples.pieces(original, untilSeen));
        }
    }

    /** Good formulas are cut and spliced. Each result is refused with a position, or runs alike in both arithmetics. */
    @Test
    void aMangledFormulaIsRefusedOrRunsRight() {
        String[] scraps = {
            "(", ")", ",", "*", "/", "-", "<", "=", "!", ".", "e", "0", "9", " not ", " and ", "age", "if", "'", "${",
            "\u0000", "é", "\ud83d", ""
        };
        Simulator simulator = new Simulator(Samples.jobs("0,3 0,2 1,2 2,1").withPredictions(smallNumbers(4, 1)));
        int ran = 0;
        for (int round = 0; round < 3 * ROUNDS; round++) {
            StringBuilder text = new StringBuilder(new RandomFormulas(random, 3).next());
            int at = 5 + random.nextInt(text.length() - 5);
            text.replace(at, Math.min(text.length(), at + random.nextInt(4)), Samples.pick(random, scraps));
            try {
                Policy<?> policy = Policies.named(text.toString());
                Simulation exact = simulator.simulate(policy, Samples.alpha("1/2"), Arithmetic.EXACT);
                assertThat(completions(simulator.simulate(policy, Samples.alpha("1/2"), Arithmetic.FAST)))
                        .as("%s", text)
                        .usingComparatorWithPrecision(1e-9)
                        .containsExactly(completions(exact));
                ran++;
            } catch (InvalidInputException refused) {
                assertThat(refused)
                        .as("%s", text)
                        .hasMessageMatching("(?s)(At position \\d+ of the formula: |The formula divides by zero).*");
            }
        }
        assertThat(ran).isGreaterThan(ROUNDS / 20);
    }
}
