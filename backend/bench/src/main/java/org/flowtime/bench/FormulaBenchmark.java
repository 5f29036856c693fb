package org.flowtime.bench;

import java.util.Map;
import org.flowtime.model.Instance;
import org.flowtime.policy.Policies;
import org.flowtime.policy.Policy;
import org.flowtime.workload.Arrivals;
import org.flowtime.workload.Workload;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** A million jobs at load 0.9, or in one batch, under formulas. The paper's own kernel is there to compare with. */
@SuppressWarnings("NullAway.Init")
public class FormulaBenchmark extends Timed {
    private static final Map<String, String> FORMULAS = Map.of(
            "paper", Policies.ALPHA_CLAIRVOYANT.formula().orElseThrow(),
            "age", "rank(age)",
            "remaining", "rank(remaining)",
            "levels", "rank(level(2 * age / quantum))",
            "bouncing", "rank(min(abs(prediction - age), prediction))",
            "limited", "rank(age < 0.8 * prediction, prediction - age)",
            "ageing", "rank(size + release / 2)");

    @Param({
        "alpha-clairvoyant",
        "paper",
        "age",
        "remaining",
        "levels",
        "bouncing",
        "limited",
        "ageing",
        "spjf",
        "pspjf",
        "gittins"
    })
    public String formula;

    @Param({"exponential 1000000", "weibull 1000000", "file 1000000", "batch 100000", "batch 1000000"})
    public String workload;

    private Policy<?> policy;
    private Workload recipe;
    private Instance jobs;

    @Setup
    public void draw() {
        String[] words = workload.split(" ", -1);
        policy = Policies.named(FORMULAS.getOrDefault(formula, formula));
        recipe = new Workload(
                Integer.parseInt(words[1]),
                0.9,
                1,
                words[0].equals("batch") ? Arrivals.BATCH : Arrivals.POISSON,
                distribution(words[0].equals("weibull") ? "weibull" : "exponential"));
        jobs = predictedFor(policy, words[0].equals("file") ? asGiven(recipe.generate()) : recipe.generate());
    }

    @Benchmark
    public double givenJobs() {
        return totalFlowTime(policy.knowing(jobs.sizes()), jobs);
    }

    @Benchmark
    public double drawingJobs() {
        Instance drawn = predictedFor(policy, recipe.generate());
        return totalFlowTime(policy.knowing(drawn.sizes()), drawn);
    }
}
