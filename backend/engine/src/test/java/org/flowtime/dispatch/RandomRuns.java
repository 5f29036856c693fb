package org.flowtime.dispatch;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.flowtime.Samples;
import org.flowtime.model.Column;
import org.flowtime.model.ColumnBuilder;
import org.flowtime.model.Instance;
import org.flowtime.model.JobAttribute;
import org.flowtime.model.Rational;
import org.flowtime.policy.Options;
import org.flowtime.policy.Policies;
import org.flowtime.simulation.RunSpec;
import org.flowtime.simulation.Simulation;

/** Small runs on the dispatcher, on a coarse grid, so that events and ranks often tie. */
final class RandomRuns {
    static final List<String> NEVER_RISING = List.of(
            "srpt",
            "psjf",
            "sprpt",
            "pspjf",
            "hdf",
            "wsrpt",
            "priority",
            "rank(0)",
            "rank(remaining * width)",
            "rank(age == 0, size)",
            "rank(age < 0.8 * prediction, prediction - age)",
            "rank(floor(remaining / 2))",
            "rank(if(signalled, 0, 1), random)",
            "rank(log(size) - level(age))");

    private static final List<String> SLICED = List.of(
            "setf",
            "mlf",
            "alpha-clairvoyant",
            "alpha-fallback",
            "gittins",
            "wsetf",
            "lrpt",
            "srpt",
            "rank(age * age / size)",
            "rank(priority - wait / 4)",
            "rank(sqrt(age + 1) * width, release)",
            "rank(floor(wait / 3) + exp(-age))");

    private static final List<String> QUEUES = List.of(
            "fcfs",
            "sjf",
            "spjf",
            "np-priority",
            "hrrn",
            "queue(-width, size)",
            "queue(random)",
            "queue(wait < 3, prediction)");

    private static final List<String> BACKFILLS = List.of(
            "easy",
            "easy-signals",
            "backfill(size)",
            "backfill(prediction / 3)",
            "backfill(max(prediction, 2 * age))",
            "backfill(1e9)",
            "backfill(prediction - age + wait / 2)",
            "backfill(prediction, -pow(wait / prediction, 3) * width)",
            "backfill(prediction, log(prediction) * width + 870 * log(1 + release))",
            "backfill(size, prediction)");

    private RandomRuns() {}

    static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    static Instance jobs(Random random, int machines) {
        Rational unit = Rational.parse(Samples.pick(random, "1", "1", "0.1", "1/3", "60"));
        return jobs(random, machines, steps -> unit.multiply(steps));
    }

    /** {@code time} turns a small whole number into a release, a size or a prediction. */
    static Instance jobs(Random random, int machines, IntFunction<Rational> time) {
        int count = 1 + random.nextInt(14);
        int span = 1 + random.nextInt(3 * count);
        Function<Supplier<Rational>, Column> column = value -> {
            ColumnBuilder builder = new ColumnBuilder();
            IntStream.range(0, count).forEach(job -> builder.add(value.get()));
            return builder.build();
        };
        return Instance.of(
                        column.apply(() -> time.apply(random.nextInt(span))),
                        column.apply(() -> time.apply(1 + random.nextInt(8))))
                .withPredictions(column.apply(() -> time.apply(1 + random.nextInt(10))))
                .with(JobAttribute.WIDTH, column.apply(() -> Rational.of(1 + random.nextInt(machines))))
                .with(JobAttribute.WEIGHT, column.apply(() -> Rational.of(1 + random.nextInt(3))))
                .with(JobAttribute.PRIORITY, column.apply(() -> Rational.of(random.nextInt(4) - 1)));
    }

    /** Any discipline, with slices and costs of about the jobs' sizes. */
    static RunSpec spec(Random random, Instance jobs, int machines) {
        Rational unit = jobs.sizes().get(jobs.sizes().indexOfMax()).divide(8);
        Supplier<Rational> cost = () -> unit.multiply(Rational.parse(Samples.pick(random, "0", "0", "0.5", "1", "2")));
        Options options = Options.DEFAULT
                .withMachines(machines)
                .withAlpha(Rational.parse(Samples.pick(random, "0", "0.25", "0.5", "2/3", "1")))
                .withSpeed(Rational.parse(Samples.pick(random, "1", "1", "1", "2", "1.5")))
                .withQuantum(unit.multiply(1 + random.nextInt(3)))
                .with(Options.SWITCH_COST, cost.get())
                .with(Options.RESUME_COST, cost.get())
                .with(Options.RESERVATIONS, pick(random, List.of(1L, 1L, 2L, 100L)))
                .with(Options.WIDE, true);
        Rational slice = unit.multiply(1 + random.nextInt(3));
        return switch (random.nextInt(6)) {
            case 0 -> RunSpec.of(Policies.named(pick(random, NEVER_RISING)), options);
            case 1 ->
                RunSpec.of(
                        Policies.named(pick(random, SLICED)),
                        options.with(Options.SLICE, slice).with(Options.WIDE, random.nextBoolean()));
            case 2 -> RunSpec.of(Policies.named(pick(random, QUEUES)), options);
            case 3 ->
                RunSpec.of(
                        Policies.named("rr"), options.with(Options.SLICE, slice).with(Options.WIDE, false));
            default -> RunSpec.of(Policies.named(pick(random, BACKFILLS)), options);
        };
    }

    static int width(Simulation run, int position) {
        return run.options().isWide()
                ? (int) run.instance().attribute(JobAttribute.WIDTH).doubleAt(position)
                : 1;
    }
}
