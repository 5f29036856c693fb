package org.flowtime.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.flowtime.Samples;
import org.flowtime.model.Estimate;
import org.flowtime.model.Instance;
import org.flowtime.simulation.Arithmetic;
import org.flowtime.simulation.Simulator;
import org.flowtime.workload.Arrivals;
import org.flowtime.workload.SizeDistribution;
import org.flowtime.workload.SizeDistributions;
import org.flowtime.workload.Workload;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Mean flow times from the literature. Each is within the 99.9 % interval of ten seeded runs. */
class PublishedMeansTest {
    private static void assertMean(
            String policy, Options options, SizeDistribution sizes, double load, double published) {
        double[] means = new double[10];
        for (int seed = 1; seed <= 10; seed++) {
            Instance jobs = new Workload(100_000, load, seed, Arrivals.POISSON, sizes).generate();
            means[seed - 1] = new Simulator(jobs)
                    .simulate(Policies.named(policy), options.withSeed(seed), Arithmetic.FAST)
                    .metrics()
                    .flowTime()
                    .mean();
        }
        Estimate estimate = Estimate.of(means);
        // From Student's t with nine degrees of freedom at 95 %, to that at 99.9 %.
        double halfWidth = (estimate.high() - estimate.mean()) * 4.781 / 2.262;
        assertThat(halfWidth).isLessThan(0.04 * published);
        assertThat(estimate.mean()).isCloseTo(published, within(halfWidth));
    }

    /** From Mitzenmacher and Shahout, arXiv 2503.07545. */
    @ParameterizedTest
    @CsvSource({
        "sjf,0.5,1.713",
        "spjf,0.5,1.795",
        "psjf,0.5,1.531",
        "pspjf,0.5,1.664",
        "sjf,0.8,2.882",
        "spjf,0.8,3.376",
        "psjf,0.8,2.659",
        "pspjf,0.8,3.194"
    })
    void withExponentialPredictions(String policy, double load, double published) {
        assertMean(
                policy,
                Options.DEFAULT.withPredictions(PredictionModel.exponential()),
                SizeDistributions.named("exponential", Map.of()),
                load,
                published);
    }

    /** The worked example of SOAP, by Scully, Harchol-Balter and Scheller-Wolf. */
    @Test
    void gittinsOnTwoSizes() {
        assertMean(
                "gittins",
                Samples.alpha("1"),
                SizeDistributions.named("empirical", Map.of(), List.of(2.0, 14.0)),
                0.8,
                25.25);
    }
}
