package org.flowtime.sweep;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.flowtime.model.Estimate;
import org.flowtime.model.Rational;
import org.flowtime.model.Warning;
import org.flowtime.model.WarningCode;
import org.flowtime.policy.Options;
import org.flowtime.workload.Arrivals;
import org.flowtime.workload.SizeDistributions;
import org.flowtime.workload.Workload;

/** Runs the same sweep from many seeds, and counts how often the interval of its mean flow time misses the theory. */
record IntervalCoverage(
        int sweeps, int missed, int warned, int foreseen, int missedWithoutWarning, int negativeBounds) {
    /** By the name of a distribution and then its parameters, as in {@code weibull shape=0.25}. */
    static Sweep sweep(String sizes, double load, int jobCount, long seed, String... policies) {
        List<String> words = List.of(sizes.split("[ =]", -1));
        Map<String, Double> parameters = new HashMap<>();
        for (int index = 1; index < words.size(); index += 2) {
            parameters.put(words.get(index), Double.valueOf(words.get(index + 1)));
        }
        return Sweep.of(new Workload(
                        jobCount, load, seed, Arrivals.POISSON, SizeDistributions.named(words.get(0), parameters)))
                .withPolicies(policies)
                .withOptions(
                        List.of(policies).contains("alpha-clairvoyant")
                                ? Options.DEFAULT.withAlpha(Rational.of(1, 2))
                                : Options.DEFAULT);
    }

    static IntervalCoverage of(String sizes, double load, int jobCount, String policy, int seeds) {
        List<SweepResult> sweeps = IntStream.rangeClosed(1, seeds)
                .mapToObj(seed -> sweep(sizes, load, jobCount, seed, policy).run(Runnable::run))
                .toList();
        Predicate<SweepResult> missed = sweep -> {
            double theory = sweep.points().get(0).theoryMeanFlowTime().orElseThrow();
            return requireNonNull(mean(sweep).low()) > theory
                    || requireNonNull(mean(sweep).high()) < theory;
        };
        Predicate<SweepResult> warned = sweep -> !aboutTheMean(sweep).isEmpty();
        ToIntFunction<Predicate<SweepResult>> count =
                test -> (int) sweeps.stream().filter(test).count();
        return new IntervalCoverage(
                seeds,
                count.applyAsInt(missed),
                count.applyAsInt(warned),
                count.applyAsInt(sweep -> aboutTheMean(sweep).stream()
                        .anyMatch(
                                warning -> warning.is(WarningCode.TOO_FEW_JOBS) || warning.is(WarningCode.RARE_SIZES))),
                count.applyAsInt(missed.and(warned.negate())),
                count.applyAsInt(sweep -> requireNonNull(mean(sweep).low()) < 0));
    }

    /** All but those about another figure. */
    static List<Warning> aboutTheMean(SweepResult sweep) {
        return sweep.warnings().stream()
                .filter(warning -> warning.measure() == null)
                .toList();
    }

    private static Estimate mean(SweepResult sweep) {
        return sweep.points().get(0).estimate("meanFlowTime");
    }
}
