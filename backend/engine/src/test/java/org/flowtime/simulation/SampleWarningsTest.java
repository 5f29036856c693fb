package org.flowtime.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.flowtime.Samples;
import org.flowtime.model.WarningCode;
import org.flowtime.policy.Options;
import org.flowtime.policy.Policies;
import org.flowtime.policy.PredictionModel;
import org.flowtime.workload.Arrivals;
import org.flowtime.workload.SizeDistributions;
import org.flowtime.workload.Workload;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SampleWarningsTest {
    /** A million of these jobs show the mean of their sizes, and not that of the squares. */
    private static final Workload WORKLOAD =
            new Workload(100_000, 0.6, 1, Arrivals.POISSON, SizeDistributions.named("lognormal", Map.of("sigma", 2.0)));

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ps | false",
                "lcfs | false",
                "srpt | false",
                "setf | false",
                "mlf | false",
                "gittins | false",
                "hdf | false",
                "pspjf | false",
                "alpha-clairvoyant | false",
                "rank(remaining * size) | false",
                "rank(min(abs(prediction - age), prediction)) | false",
                "fcfs | true",
                "sjf | true",
                "sprpt | true",
                "lrpt | true",
                "rank(age < 0.8 * size, remaining) | true",
                "rank(size + release / 2) | true",
                "rr | true"
            })
    @SuppressWarnings("deprecation") // The old method has to agree.
    void theTheoryTellsWhichPoliciesOweMuchToRareSizes(String policy, boolean warned) {
        Options options = Samples.alpha("0.5").withPredictions(PredictionModel.lognormal(0.5));

        assertThat(new SampleWarnings(WORKLOAD, 10)
                        .of(RunSpec.of(Policies.named(policy), options), 0.6).stream()
                                .anyMatch(warning -> warning.is(WarningCode.RARE_SIZES) && warning.measure() == null))
                .isEqualTo(warned);
        assertThat(Policies.named(policy).highestMoment(options)).isEqualTo(warned ? 2 : 1);
    }
}
