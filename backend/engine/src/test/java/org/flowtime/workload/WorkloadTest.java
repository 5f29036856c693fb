package org.flowtime.workload;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.flowtime.model.Instance;
import org.flowtime.model.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

public class WorkloadTest {
    public static List<SizeDistribution> distributions() {
        return List.of(
                SizeDistributions.named("exponential", Map.of("mean", 2.0)),
                SizeDistributions.named("weibull", Map.of("shape", 0.5)),
                SizeDistributions.named("weibull", Map.of("shape", 3.0)),
                SizeDistributions.named("lognormal", Map.of("sigma", 1.0, "mean", 5.0)),
                SizeDistributions.named("hyperexponential", Map.of("cv", 3.0)),
                SizeDistributions.named("deterministic", Map.of()),
                SizeDistributions.named("uniform", Map.of("min", 1.0, "max", 3.0)),
                SizeDistributions.named("bounded-pareto", Map.of("shape", 1.5, "min", 1.0, "max", 1000.0)));
    }

    /** The mean, and P(S > x) at one x, each worked out from the distribution's definition. */
    @ParameterizedTest
    @CsvSource({
        "0,2,6,0.049787",
        "1,1,4.5,0.049787",
        "2,1,1.5,0.090424",
        "3,5,15,0.054953",
        "4,1,5,0.031210",
        "5,1,0.99,1",
        "6,2,2.5,0.25",
        "7,2.905224,9,0.037007"
    })
    void samplesMatchTheDefinition(int index, double mean, double x, double tail) {
        SizeDistribution distribution = distributions().get(index);
        double[] sizes = new Workload(400_000, 0.9, 1, Arrivals.POISSON, distribution)
                .generate()
                .sizes()
                .toDoubles();
        assertThat(distribution.mean()).isCloseTo(mean, within(1e-6));
        assertThat(distribution.tail(x)).isCloseTo(tail, within(1e-6));
        assertThat(Arrays.stream(sizes).average().orElseThrow()).isCloseTo(mean, withinPercentage(1.5));
        assertThat(Arrays.stream(sizes).filter(size -> size > x).count() / 400_000.0)
                .isCloseTo(tail, withinPercentage(3));
    }

    @Test
    void arrivalsGiveTheNominalLoad() {
        for (Arrivals arrivals : List.of(Arrivals.POISSON, Arrivals.bursty(0.5))) {
            assertThat(new Workload(400_000, 0.7, 2, arrivals, distributions().get(0))
                            .generate()
                            .load()
                            .orElseThrow()
                            .doubleValue())
                    .isCloseTo(0.7, withinPercentage(1));
        }
        assertThat(new Workload(10, 0.7, 2, Arrivals.BATCH, distributions().get(0))
                        .generate()
                        .load())
                .isEmpty();
    }

    /** Stored workloads are only recipes, so these bits are part of the storage format. */
    @Test
    void theJobsOfEachRecipeAreFixedBitForBit() throws IOException {
        StringBuilder actual = new StringBuilder();
        for (SizeDistribution sizes : distributions()) {
            for (Arrivals arrivals : List.of(Arrivals.POISSON, Arrivals.bursty(0.3), Arrivals.BATCH)) {
                Instance instance = new Workload(1000, 0.9, 1, arrivals, sizes).generate();
                for (int job : List.of(0, 1, 2, 999)) {
                    actual.append(Double.toHexString(instance.releases().doubleAt(job)))
                            .append(',')
                            .append(Double.toHexString(instance.sizes().doubleAt(job)))
                            .append(job == 999 ? '\n' : ' ');
                }
            }
        }

        assertThat(actual.toString())
                .isEqualTo(new String(
                        getClass().getResourceAsStream("/pinned-workloads.txt").readAllBytes(),
                        StandardCharsets.UTF_8));
    }

    @Test
    void theLogarithmAndGammaAreAccurate() {
        Random random = new Random(1);
        for (int round = 0; round < 200_000; round++) {
            double x = round % 2 == 0
                    ? Math.scalb(1 + random.nextDouble(), random.nextInt(120) - 60)
                    : 1 + Math.scalb(random.nextDouble() - 0.5, -random.nextInt(50));
            assertThat(Math.abs(PortableMath.log(x) - StrictMath.log(x)))
                    .isLessThanOrEqualTo(3 * Math.ulp(StrictMath.log(x)));
        }
        assertThat(PortableMath.gamma(5)).isCloseTo(24, withinPercentage(1e-12));
        assertThat(PortableMath.gamma(1.5)).isCloseTo(Math.sqrt(Math.PI) / 2, withinPercentage(1e-12));
    }

    @Test
    void aWrongParameterIsNamed() {
        assertThat(catchThrowableOfType(InvalidInputException.class, () -> SizeDistributions.named("weibull", Map.of()))
                        .field())
                .isEqualTo("sizes.shape");
        assertThatThrownBy(() -> SizeDistributions.named("uniform", Map.of("min", 1.0, "max", 2.0, "mean", 1.0)))
                .hasMessageContaining("no mean");
        assertThatThrownBy(() -> SizeDistributions.named("zipf", Map.of())).hasMessageContaining("bounded-pareto");
    }
}
