package org.flowtime.queueing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.flowtime.Cases;
import org.flowtime.Samples;
import org.flowtime.model.Estimate;
import org.flowtime.policy.Options;
import org.flowtime.policy.Policy;
import org.flowtime.simulation.Simulator;
import org.flowtime.workload.Arrivals;
import org.flowtime.workload.SizeDistribution;
import org.flowtime.workload.Workload;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

class Mg1QueueTest {
    static List<JsonNode> cases() {
        return Cases.load("queueing");
    }

    @ParameterizedTest
    @MethodSource("cases")
    void givesTheKnownMeansToTheirLastDigit(JsonNode example) {
        Mg1Queue queue = new Mg1Queue(
                Cases.sizes(example.get("sizes")), example.get("load").asDouble());
        example.get("meanFlowTimeByAlpha")
                .forEachEntry((alpha, mean) -> assertThat(
                                queue.alphaRuleMean(Double.parseDouble(alpha)).orElseThrow())
                        .isCloseTo(mean.asDouble(), within(0.00005)));
    }

    @ParameterizedTest
    @MethodSource("org.flowtime.workload.WorkloadTest#distributions")
    void atAVanishingLoadAJobTakesItsSize(SizeDistribution sizes) {
        OptionalDouble mean = new Mg1Queue(sizes, 1e-14).alphaRuleMean(0.3);
        assertThat(mean.isPresent()).isEqualTo(sizes.isContinuous());
        mean.ifPresent(value -> assertThat(value).isCloseTo(sizes.mean(), withinPercentage(1e-7)));
    }

    @ParameterizedTest
    @MethodSource("org.flowtime.workload.WorkloadTest#distributions")
    void agreesWithSimulationWithinItsSamplingError(SizeDistribution sizes) {
        Mg1Queue queue = new Mg1Queue(sizes, 0.6);
        Options options = Samples.alpha("0.6");
        List<Simulator> replications = IntStream.range(0, 10)
                .mapToObj(seed -> new Simulator(new Workload(30_000, 0.6, seed, Arrivals.POISSON, sizes).generate()))
                .toList();
        for (Policy<?> policy : Samples.fluidPolicies()) {
            policy.meanFlowTime(queue, options).ifPresent(theory -> {
                Estimate mean = Estimate.of(replications.stream()
                        .mapToDouble(simulator -> simulator
                                .simulate(policy, options)
                                .metrics()
                                .flowTime()
                                .mean())
                        .toArray());
                assertThat(theory).as(policy.name()).isCloseTo(mean.mean(), within(2 * (mean.high() - mean.mean())));
            });
        }
    }
}
