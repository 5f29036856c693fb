package org.flowtime.bench;

import java.util.stream.IntStream;
import org.flowtime.model.Rational;
import org.flowtime.policy.Options;
import org.flowtime.policy.Policies;
import org.flowtime.policy.PredictionModel;
import org.flowtime.simulation.RunSpec;
import org.flowtime.simulation.Theory;
import org.flowtime.workload.Arrivals;
import org.flowtime.workload.Workload;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/** Queueing theory's curve over 21 values of α, at load 0.9. The last formula has too many pieces, and gets no value. */
public class TheoryBenchmark extends Timed {
    @Param({
        "rank(if(signalled, revealedSize - age, age))",
        "rank(if(signalled, revealedSize - age, prediction))",
        "gittins",
        "rank(floor(age * 1e12) + alpha)"
    })
    public String policy = "";

    @Param({"exponential", "weibull"})
    public String sizes = "";

    @Benchmark
    public double curve() {
        Workload workload = new Workload(1, 0.9, 1, Arrivals.POISSON, distribution(sizes));
        Options options = OPTIONS.withPredictions(PredictionModel.lognormal(1));
        return IntStream.rangeClosed(0, 20)
                .mapToObj(step -> RunSpec.of(Policies.named(policy), options.withAlpha(Rational.of(step, 20))))
                .mapToDouble(spec -> Theory.of(workload, spec).meanFlowTime().orElse(0))
                .sum();
    }
}
