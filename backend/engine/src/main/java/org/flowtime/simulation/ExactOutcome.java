package org.flowtime.simulation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.flowtime.exact.ExactRun;
import org.flowtime.model.Figure;
import org.flowtime.model.Instance;
import org.flowtime.model.Limits;
import org.flowtime.model.Piece;
import org.flowtime.model.Rational;
import org.flowtime.model.ReleaseOrder;
import org.flowtime.model.Window;
import org.flowtime.model.internal.JobFault;

/** A finished exact run. Its lists go from the earliest job to the latest. */
final class ExactOutcome implements Outcome {
    final ReleaseOrder order;
    final List<Rational> releases = new ArrayList<>();
    final List<Rational> completions = new ArrayList<>();
    final List<Rational> flowTimes = new ArrayList<>();
    final ExactRun run;
    final Rational totalFlowTime;
    private final Instance instance;
    private final Supplier<ExactRun> emptyRun;

    private ExactOutcome(Instance instance, Supplier<ExactRun> emptyRun) {
        this.instance = instance;
        this.emptyRun = emptyRun;
        this.order = ReleaseOrder.of(instance.releases());
        this.run = loadedRun();
        try {
            run.runToEnd();
        } catch (JobFault fault) {
            throw fault.named(order, instance.ids());
        }
        for (int job = 0; job < instance.jobCount(); job++) {
            releases.add(instance.releases().get(order.position(job)));
            completions.add(requireNonNull(run.completion(job)));
            flowTimes.add(completions.get(job).subtract(releases.get(job)));
        }
        this.totalFlowTime = run.totalFlowTime();
    }

    static ExactOutcome of(Instance hinted, RunSpec spec, Limits limits) {
        return new ExactOutcome(hinted, () -> spec.policy().start(spec.options(), limits));
    }

    @Override
    public Figure totalFlowTime() {
        return Figure.of(totalFlowTime);
    }

    @Override
    public Figure makespan() {
        return Figure.of(Collections.max(completions).subtract(releases.get(0)));
    }

    @Override
    public Figure weightedFlowTime() {
        IntUnaryOperator ranks = order.ranks();
        return Figure.of(weightedSum(instance, position -> flowTimes.get(ranks.applyAsInt(position))));
    }

    static Rational weightedSum(Instance jobs, IntFunction<Rational> byPosition) {
        return Rational.sum(
                IntStream.range(0, jobs.jobCount())
                        .mapToObj(position -> Weights.at(jobs, position).multiply(byPosition.apply(position)))
                        .toList(),
                bits -> {});
    }

    private ExactRun loadedRun() {
        ExactRun fresh = emptyRun.get();
        for (int job = 0; job < instance.jobCount(); job++) {
            fresh.add(instance, order.position(job));
        }
        return fresh;
    }

    /** Runs again, as a schedule can be quadratic in the jobs and is not kept. */
    void steps(Window window, Predicate<Piece> consumer) {
        ExactRun again = loadedRun();
        again.onPiece(step -> {
            Rational start = window.from() == null ? step.start() : step.start().max(window.from());
            Rational end = window.to() == null ? step.end() : step.end().min(window.to());
            if (end.isAtMost(start)) {
                return window.to() == null || step.end().isLessThan(window.to());
            }
            return consumer.test(new Piece(
                    Figure.of(start),
                    Figure.of(end),
                    step.jobs().stream().map(order::position).toList(),
                    step.reason(),
                    step.rates().stream().map(Figure::of).toList(),
                    step.rank().stream().map(Figure::of).toList()));
        });
        again.runToEnd();
    }
}
