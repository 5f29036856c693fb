package org.flowtime.simulation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.flowtime.dispatch.internal.Dispatch;
import org.flowtime.dispatch.internal.exact.ExactDispatcher;
import org.flowtime.exact.ExactRun;
import org.flowtime.model.Figure;
import org.flowtime.model.Instance;
import org.flowtime.model.Limits;
import org.flowtime.model.Piece;
import org.flowtime.model.Rational;
import org.flowtime.model.ReleaseOrder;
import org.flowtime.model.Window;
import org.flowtime.model.internal.JobFault;
import org.flowtime.simulation.internal.PieceJoiner;
import org.jspecify.annotations.Nullable;

/** A finished exact run. Its lists go from the earliest job to the latest. */
final class ExactOutcome implements Outcome {
    final ReleaseOrder order;
    final List<Rational> releases = new ArrayList<>();
    final List<Rational> completions = new ArrayList<>();
    final List<Rational> flowTimes = new ArrayList<>();
    final List<Rational> starts = new ArrayList<>();
    final List<@Nullable Rational> signals = new ArrayList<>();
    final Rational totalFlowTime;

    /** Streams the maximal pieces in a window. It runs again, as a schedule can be quadratic in the jobs and is not kept. */
    final BiConsumer<Window, Predicate<Piece>> schedule;

    private final Instance instance;
    private final OptionalLong preemptions;

    private ExactOutcome(Instance instance, RunSpec spec, Limits limits, ReleaseOrder order) {
        this.instance = instance;
        this.order = order;
        if (spec.usesDispatcher()) {
            ExactDispatcher run =
                    ExactDispatcher.of(new Dispatch(instance, order, spec.policy(), spec.options(), limits));
            collect(run::startTime, run::signalTime, run::completionTime);
            totalFlowTime = Rational.sum(flowTimes, bits -> {});
            preemptions = OptionalLong.of(run.preemptions());
            schedule = run::trace;
        } else {
            ExactRun run = loadedRun(spec, limits);
            run.runToEnd();
            collect(
                    job -> requireNonNull(run.startTime(job)),
                    run::signalTime,
                    job -> requireNonNull(run.completion(job)));
            totalFlowTime = run.totalFlowTime();
            preemptions = OptionalLong.empty();
            schedule = (window, consumer) ->
                    PieceJoiner.join(steps -> trace(loadedRun(spec, limits), window, steps), consumer);
        }
    }

    static ExactOutcome of(Instance hinted, RunSpec spec, Limits limits) {
        ReleaseOrder order = ReleaseOrder.of(hinted.releases());
        try {
            return new ExactOutcome(hinted, spec, limits, order);
        } catch (JobFault fault) {
            throw fault.named(order, hinted.ids());
        }
    }

    private void collect(
            IntFunction<Rational> start, IntFunction<@Nullable Rational> signal, IntFunction<Rational> completion) {
        for (int job = 0; job < instance.jobCount(); job++) {
            releases.add(instance.releases().get(order.position(job)));
            starts.add(start.apply(job));
            signals.add(signal.apply(job));
            completions.add(completion.apply(job));
            flowTimes.add(completions.get(job).subtract(releases.get(job)));
        }
    }

    @Override
    public OptionalLong preemptions() {
        return preemptions;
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

    private ExactRun loadedRun(RunSpec spec, Limits limits) {
        ExactRun fresh = spec.policy().start(spec.options(), limits);
        for (int job = 0; job < instance.jobCount(); job++) {
            fresh.add(instance, order.position(job));
        }
        return fresh;
    }

    private void trace(ExactRun again, Window window, Predicate<Piece> consumer) {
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
