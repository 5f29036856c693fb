package org.flowtime;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.flowtime.model.Column;
import org.flowtime.model.Figure;
import org.flowtime.model.Instance;
import org.flowtime.model.Job;
import org.flowtime.model.Piece;
import org.flowtime.model.Rational;
import org.flowtime.model.Window;
import org.flowtime.policy.Feature;
import org.flowtime.policy.Options;
import org.flowtime.policy.Policies;
import org.flowtime.policy.Policy;
import org.flowtime.simulation.Arithmetic;
import org.flowtime.simulation.JobResult;
import org.flowtime.simulation.Simulation;
import org.flowtime.simulation.Simulator;

/** Instances for tests: written out, or random and dense with ties. */
public final class Samples {
    private static final String[] ALPHAS = {
        "0", "1/100", "1/10", "1/4", "1/3", "1/2", "1/2", "2/3", "3/4", "4/5", "9/10", "99/100", "1"
    };
    private static final String[] UNITS = {"1", "1", "1", "1/10", "1/3", "1e-13", "7e9", "1/1000"};
    private static final String[] ORIGINS = {"0", "0", "-7", "1700000000.001"};

    private Samples() {}

    /** Jobs written as "release,size release,size". */
    public static Instance jobs(String text) {
        List<Job> jobs = new ArrayList<>();
        for (String job : text.split(" ", -1)) {
            String[] parts = job.split(",", -1);
            jobs.add(new Job(String.valueOf(jobs.size() + 1), Rational.parse(parts[0]), Rational.parse(parts[1])));
        }
        return Instance.of(jobs);
    }

    public static List<Job> list(Instance instance) {
        return IntStream.range(0, instance.jobCount()).mapToObj(instance::job).toList();
    }

    public static Instance mapped(Instance instance, UnaryOperator<Job> change) {
        return Instance.of(list(instance).stream().map(change).toList());
    }

    /** The named policies that run without the dispatcher. */
    public static List<Policy<?>> fluidPolicies() {
        return Policies.all().stream()
                .filter(policy -> policy.supports(Feature.FLUID_MODEL))
                .toList();
    }

    public static Options alpha(String value) {
        return Options.DEFAULT.withAlpha(Rational.parse(value));
    }

    public static Options anyAlpha(Random random) {
        return alpha(pick(random, ALPHAS));
    }

    public static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    /** Unsorted jobs with small whole releases, sizes and predictions. */
    public static Instance whole(Random random, int mostJobs) {
        int count = 1 + random.nextInt(mostJobs);
        int largest = 1 + random.nextInt(12);
        int span = 1 + random.nextInt(count * largest * 2 / 3 + 1);
        List<Job> jobs = new ArrayList<>();
        for (int job = 1; job <= count; job++) {
            jobs.add(new Job(
                    String.valueOf(job),
                    Rational.of(random.nextInt(span)),
                    Rational.of(1 + random.nextInt(largest)),
                    Rational.of(1 + random.nextInt(2 * largest), 1 + random.nextInt(2)),
                    null));
        }
        return Instance.of(jobs);
    }

    /** Like {@link #whole}, in an awkward unit and from an awkward origin. */
    public static Instance tied(Random random, int mostJobs) {
        return moved(
                whole(random, mostJobs), Rational.parse(pick(random, ORIGINS)), Rational.parse(pick(random, UNITS)));
    }

    public static Instance moved(Instance instance, Rational origin, Rational unit) {
        return mapped(
                instance,
                job -> new Job(
                        job.id(),
                        origin.add(job.release().multiply(unit)),
                        job.size().multiply(unit),
                        job.prediction() == null ? null : job.prediction().multiply(unit),
                        job.signalAt()));
    }

    public static List<Piece> pieces(Simulation simulation, Window window) {
        List<Piece> pieces = new ArrayList<>();
        simulation.schedule(window, pieces::add);
        return pieces;
    }

    public static List<Figure> completions(Simulation simulation) {
        return IntStream.range(0, simulation.instance().jobCount())
                .mapToObj(simulation.jobResults())
                .map(JobResult::completion)
                .toList();
    }

    public static Simulation exact(Instance instance, String policy, Options options) {
        return new Simulator(instance).simulate(Policies.named(policy), options, Arithmetic.EXACT);
    }

    public static Column column(IntStream wholes) {
        return Column.wrapping(wholes.asDoubleStream().toArray());
    }
}
