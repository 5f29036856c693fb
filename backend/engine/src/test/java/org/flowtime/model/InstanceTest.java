package org.flowtime.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowtime.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InstanceTest {
    private final Random random = new Random(5);

    private Rational anyPositive(int kinds) {
        long digits = 1 + (random.nextLong() >>> (1 + random.nextInt(63)));
        return switch (random.nextInt(kinds)) {
            case 0 -> Rational.of(1 + random.nextInt(1000), 100);
            case 1 -> Rational.of(BigDecimal.valueOf(digits, random.nextInt(40) - 5));
            case 2 -> Rational.of(1 + random.nextInt(1000), 1 + random.nextInt(1000));
            case 3 -> Rational.exactly(random.nextDouble() + 1e-9);
            default -> Rational.of(new BigInteger(200, random).add(BigInteger.ONE), BigInteger.TEN.pow(60));
        };
    }

    private List<Job> anyJobs(int count, int kinds) {
        return IntStream.range(0, count)
                .mapToObj(job -> new Job(
                        Samples.pick(random, "", "0", "Müller ", "9") + job + Samples.pick(random, "x", "000"),
                        anyPositive(kinds).multiply(random.nextInt(3) - 1),
                        anyPositive(kinds),
                        random.nextBoolean() ? anyPositive(kinds) : null,
                        null))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"1,5", "40000,1", "900,2", "900,3", "900,5"})
    void theStoredFormLosesNoDigit(int count, int kinds) throws IOException {
        List<Job> jobs = anyJobs(count, kinds);
        Instance instance = Instance.of(jobs);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        InstanceCodec.write(instance, bytes);
        assertThat(Samples.list(InstanceCodec.read(new ByteArrayInputStream(bytes.toByteArray()))))
                .isEqualTo(Samples.list(instance));
        assertThat(Samples.list(instance).stream()
                        .map(job -> Arrays.asList(job.release(), job.size(), job.prediction()))
                        .toList())
                .isEqualTo(jobs.stream()
                        .map(job -> Arrays.asList(job.release(), job.size(), job.prediction()))
                        .toList());
        assertThat(instance.sizes().sum())
                .isEqualTo(jobs.stream().map(Job::size).reduce(Rational.ZERO, Rational::add));
    }

    @Test
    void ordersByReleaseThenByPosition() {
        for (int kinds = 1; kinds <= 5; kinds++) {
            List<Job> jobs = anyJobs(500, kinds);
            ReleaseOrder order = ReleaseOrder.of(Instance.of(jobs).releases());
            assertThat(IntStream.range(0, 500).map(order::position).boxed().toList())
                    .isEqualTo(IntStream.range(0, 500)
                            .boxed()
                            .sorted(Comparator.comparing(job -> jobs.get(job).release()))
                            .toList());
        }
    }

    @Test
    void ordersMoreReleasesThanAreSortedAtOnce() {
        double[] releases = random.doubles(150_000)
                .map(value -> Math.floor(1e6 * Math.pow(value, 12)))
                .toArray();
        ReleaseOrder order = ReleaseOrder.of(Column.wrapping(releases));

        assertThat(IntStream.range(0, releases.length).map(order::position).toArray())
                .isEqualTo(IntStream.range(0, releases.length)
                        .boxed()
                        .sorted(Comparator.comparingDouble(job -> releases[job]))
                        .mapToInt(job -> job)
                        .toArray());
    }

    @Test
    void sumsDoublesExactly() {
        double[] values =
                random.doubles(1000).map(value -> Math.pow(value, 9) - 0.01).toArray();
        assertThat(Column.wrapping(values).sum())
                .isEqualTo(Arrays.stream(values).mapToObj(Rational::exactly).reduce(Rational.ZERO, Rational::add));
    }

    @Test
    void rescalesToALoad() {
        Instance rescaled = Samples.jobs("14,3 10,2 12,4").withLoad(Rational.parse("0.9"));
        assertThat(Samples.list(rescaled).stream().map(Job::release))
                .containsExactly(Rational.of(10), Rational.ZERO, Rational.of(5));
        assertThat(rescaled.load()).contains(Rational.parse("0.9"));
        assertThatThrownBy(() -> Samples.jobs("1,1 1,2").withLoad(Rational.ONE))
                .hasMessageContaining("released at once");
    }

    @Test
    void makesRepeatedIdsUniqueWithoutTakingALaterOne() {
        JobIdsBuilder builder = new JobIdsBuilder();
        Stream.of("a", "a", "a#2", null, "4", "a").forEach(builder::add);
        JobIds ids = builder.build();
        assertThat(IntStream.range(0, 6).mapToObj(ids::get)).containsExactly("a", "a#3", "a#2", "4", "4#2", "a#4");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 20, 100, 101, 50_000})
    void percentilesAreNearestRank(int count) {
        double[] values = random.doubles(count).map(value -> Math.pow(value, 5)).toArray();
        assertNearestRank(values);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 1000, Integer.MAX_VALUE})
    void soAreThoseOfManyNearlyEqualValues(int distinct) {
        assertNearestRank(random.ints(50_000, 0, distinct)
                .mapToDouble(step -> 1 + step * 1e-13)
                .toArray());
    }

    private static void assertNearestRank(double[] values) {
        int count = values.length;
        Statistics statistics = Statistics.of(count, index -> values[index]);
        double[] sorted = Arrays.stream(values).sorted().toArray();
        assertThat(new double[] {statistics.p50(), statistics.p95(), statistics.p99(), statistics.max()})
                .containsExactly(IntStream.of(50, 95, 99, 100)
                        .mapToDouble(percent -> sorted[(int) Math.ceil(percent * (double) count / 100) - 1])
                        .toArray());
    }

    @Test
    void anEstimateHasAStudentInterval() {
        Estimate estimate = Estimate.of(new double[] {1, 2, 3, 4, 5});
        assertThat(estimate.high()).isCloseTo(3 + 2.776445105 * Math.sqrt(2.5 / 5), within(1e-8));
        assertThat(Estimate.of(new double[] {0.1, 0.1, 0.1})).isEqualTo(new Estimate(0.1, 0.1, 0.1));
        assertThat(Estimate.of(new double[] {2})).isEqualTo(new Estimate(2, null, null));
    }
}
