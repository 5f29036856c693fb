package org.flowtime.policy.internal.blind;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.flowtime.exact.Decision;
import org.flowtime.exact.JobView;
import org.flowtime.exact.Knowledge;
import org.flowtime.exact.Scheduler;
import org.flowtime.fast.Kernel;
import org.flowtime.fast.Timeline;
import org.flowtime.model.Rational;
import org.flowtime.model.Reason;
import org.flowtime.policy.Options;
import org.flowtime.policy.Policy;
import org.flowtime.policy.internal.rule.Least;

/** Multi-level feedback: a job is in level i while its service is below quantum·2^i, and the lowest level goes first. */
public class Mlf extends Policy<JobView> {
    static final Reason REASON = new Reason("lowest-level", "This is the earliest job of the lowest level.");

    public Mlf() {
        this(
                "mlf",
                "Multi-level feedback: a job is in level i while its service is below quantum·2^i, and the earliest job of the lowest level runs.");
    }

    Mlf(String name, String summary) {
        super(name, summary, Knowledge.NOTHING, REASON);
    }

    /** For each job in turn, from earlier to later, the factor on its bounds. */
    DoubleSupplier boundFactors(Options options) {
        return () -> 1;
    }

    @Override
    protected List<String> ownOptions() {
        return List.of("quantum");
    }

    @Override
    protected final Scheduler<JobView> scheduler(Options options) {
        return new Rule(options.quantum(), boundFactors(options));
    }

    private static final class Rule implements Scheduler<JobView> {
        private final Rational quantum;
        private final DoubleSupplier factors;
        private final List<Level> levels = new ArrayList<>();

        Rule(Rational quantum, DoubleSupplier factors) {
            this.quantum = quantum;
            this.factors = factors;
        }

        private Level levelOf(JobView job) {
            while (levels.size() <= job.index()) {
                levels.add(new Level(quantum.multiply(Rational.exactly(factors.getAsDouble()))));
            }
            return levels.get(job.index());
        }

        @Override
        public Decision decide(List<JobView> unfinished) {
            JobView job = Least.by(unfinished, each -> levelOf(each).numberAt(each.served()));
            return Decision.run(job, REASON).forAtMost(levelOf(job).bound.subtract(job.served()));
        }

        /** No job enters a level before all others have, and each level takes each job a decision. */
        @Override
        public long fewestDecisions(List<JobView> unfinished, Rational service) {
            int surelyEntered = service.divide(quantum).floorLog2() - 2;
            return unfinished.stream()
                    .mapToLong(job -> Math.max(0, surelyEntered - levelOf(job).number - 1))
                    .sum();
        }
    }

    @Override
    public final Optional<Function<Timeline, Kernel>> kernel(Options options) {
        return Optional.of(timeline -> new MlfKernel(timeline, options.quantum(), () -> boundFactors(options)));
    }

    private static final class Level {
        private int number;
        private Rational bound;

        Level(Rational bound) {
            this.bound = bound;
        }

        int numberAt(Rational served) {
            while (bound.isAtMost(served)) {
                number++;
                bound = bound.multiply(2);
            }
            return number;
        }
    }

    @Override
    public Optional<String> formula() {
        return Optional.of("rank(level(2 * age / quantum))");
    }
}
