package org.flowtime.policy.internal.rank;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.flowtime.Samples;
import org.flowtime.fast.FastRun;
import org.flowtime.fast.Kernel;
import org.flowtime.fast.Timeline;
import org.flowtime.model.Instance;
import org.flowtime.model.Rational;
import org.flowtime.model.Window;
import org.flowtime.policy.Options;
import org.flowtime.policy.Policies;
import org.flowtime.policy.PredictionModel;
import org.flowtime.policy.internal.rank.exact.RankScheduler;
import org.flowtime.policy.internal.rank.fast.RankKernel;
import org.flowtime.workload.Arrivals;
import org.flowtime.workload.SizeDistribution;
import org.flowtime.workload.SizeDistributions;
import org.flowtime.workload.Workload;
import org.flowtime.workload.WorkloadTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On drawn jobs, the kernel for linear ranks must do what the general one does. */
class LinearKernelTest {
    private static final String[] LINES = {
        "age",
        "3 * age",
        "age / 7",
        "-age",
        "0",
        "0.3",
        "-1",
        "size",
        "remaining",
        "-remaining",
        "prediction",
        "prediction - age",
        "prediction + age",
        "revealedSize - age",
        "size - 2 * age",
        "2 * age - size",
        "age - size / 4"
    };

    private final Random random = new Random(30);

    private static Instance drawn(int count, double load, long seed, Arrivals arrivals, SizeDistribution sizes) {
        Instance jobs = new Workload(count, load, seed, arrivals, sizes).generate();
        return jobs.withPredictions((seed % 3 == 0 ? PredictionModel.sizeClass() : PredictionModel.lognormal(1))
                .predict(jobs.sizes(), seed));
    }

    private String anyPolicy() {
        return switch (random.nextInt(5)) {
            case 0 -> "gittins";
            case 1 -> "rank(" + Samples.pick(random, LINES) + ")";
            default -> "rank(if(signalled, " + Samples.pick(random, LINES) + ", " + Samples.pick(random, LINES) + "))";
        };
    }

    @Test
    void itGivesTheSchedulesOfTheGeneralKernel() {
        List<SizeDistribution> distributions = WorkloadTest.distributions();
        int linear = 0;
        for (int round = 0; round < 1500; round++) {
            Instance jobs = drawn(
                    2 + random.nextInt(round % 25 == 0 ? 3000 : 40),
                    0.5 + random.nextDouble(),
                    round,
                    round % 4 == 0 ? Arrivals.BATCH : Arrivals.POISSON,
                    distributions.get(random.nextInt(distributions.size())));
            Options options = Samples.anyAlpha(random);
            RankPolicy<?> policy = (RankPolicy<?>) Policies.named(anyPolicy()).knowing(jobs.sizes());
            Timeline timeline = Timeline.of(jobs).atSpeed(Rational.parse(Samples.pick(random, "1", "1", "11/10")));
            Supplier<Kernel> chosen = () -> policy.kernel(options).orElseThrow().apply(timeline);
            Supplier<Kernel> general = () -> new RankKernel(
                    timeline, policy.formulaFor(options), policy.knowsSignals() ? options.alpha() : null);
            String input = "round %d: %s with %s".formatted(round, policy, options);

            linear += chosen.get() instanceof RankKernel ? 0 : 1;
            assertClose(timesOf(chosen.get(), jobs), timesOf(general.get(), jobs), input);
            if (jobs.jobCount() < 50) {
                assertClose(servicesOf(chosen.get(), jobs), servicesOf(general.get(), jobs), input);
            }
        }
        assertThat(linear).isGreaterThan(700);
    }

    private static void assertClose(double[] actual, double[] expected, String input) {
        double largest = Arrays.stream(expected).map(Math::abs).max().orElseThrow();
        assertThat(actual).as(input).containsExactly(expected, within(1e-11 * largest));
    }

    private static double[] timesOf(Kernel kernel, Instance jobs) {
        FastRun run = FastRun.forJobs(kernel, true);
        return IntStream.range(0, jobs.jobCount())
                .mapToObj(job -> DoubleStream.of(run.flowTime(job), run.startDelay(job), run.signalDelay(job)))
                .flatMapToDouble(times -> times)
                .toArray();
    }

    /** For each job, the integral of its rate times the time, and then the integral of the ranks that it runs with alone. */
    private static double[] servicesOf(Kernel kernel, Instance jobs) {
        double[] sums = new double[2 * jobs.jobCount()];
        FastRun.trace(kernel, Window.ALL, piece -> {
            double start = piece.start().value();
            double end = piece.end().value();
            for (int job : piece.jobs()) {
                sums[job] += (end - start) * (end + start) / piece.jobs().size();
                sums[jobs.jobCount() + job] += piece.reason().equals(RankScheduler.LOWEST)
                        ? (end - start) * piece.rank().get(0).value()
                        : 0;
            }
            return true;
        });
        return sums;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rank(if(signalled, revealedSize - age, age * if(alpha < 1, (1 - alpha) / alpha, 1))) | exponential | true
            gittins | exponential | true
            rank(-remaining) | exponential | false
            rank(if(signalled, size - 2 * age, age)) | exponential | false
            rank(size * 1e12 + age) | exponential | false
            rank(1e12 + age) | exponential | false
            rank(if(signalled, 2 * age, age)) | exponential | false
            rank(age) | deterministic | false
            """)
    void itLeavesAloneWhatCanTieOrLoseDigits(String name, String distribution, boolean isLinear) {
        Instance jobs = drawn(20, 0.9, 1, Arrivals.POISSON, SizeDistributions.named(distribution, Map.of()));
        Kernel kernel = Policies.named(name)
                .knowing(jobs.sizes())
                .kernel(Samples.alpha("1/2"))
                .orElseThrow()
                .apply(Timeline.of(jobs));

        assertThat(kernel instanceof RankKernel).isNotEqualTo(isLinear);
    }
}
