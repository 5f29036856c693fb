package org.flowtime.server.sweep;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.flowtime.model.NumberText;
import org.flowtime.model.Rational;
import org.flowtime.policy.Options;
import org.flowtime.queueing.internal.SampleSize;
import org.flowtime.server.instance.Overload;
import org.flowtime.server.instance.Recipe;
import org.flowtime.simulation.RunSpec;
import org.flowtime.workload.Arrivals;
import org.flowtime.workload.SizeDistribution;

/** Warnings about a sweep that are known before it runs. */
final class SweepNotes {
    /** Keeps a run that has just enough jobs from being told that it needs that many. */
    private static final double BUT_FOR_ROUNDING = 1 - 1e-9;

    private SweepNotes() {}

    static List<String> of(SweepPlan plan, List<RunSpec> runs) {
        List<String> notes = new ArrayList<>();
        List<Double> loads = plan.loads().isEmpty()
                ? Stream.ofNullable(plan.ownLoad()).toList()
                : plan.loads().stream()
                        .map(load -> Rational.parse(load).doubleValue())
                        .toList();
        Recipe recipe = plan.workload();
        if (recipe == null) {
            loads.stream()
                    .max(Double::compare)
                    .flatMap(load -> Overload.note(plan.jobCount(), load))
                    .ifPresent(notes::add);
            if (plan.seeds().size() > 1 && runs.stream().noneMatch(run -> run.dependsOn(Options.SEED))) {
                notes.add("Neither the jobs nor the policies are random, so all replications are the same.");
            }
            return notes;
        }
        if (loads.stream().anyMatch(load -> load >= 1)) {
            notes.add(
                    "At a load of 1 or more the backlog has no steady state: results depend on jobCount, and there is no theory to compare with.");
        }
        SizeDistribution sizes = recipe.toWorkload().sizes();
        double speed = runs.get(0).options().speed().doubleValue();
        loads.stream()
                .filter(load -> load < speed)
                .max(Double::compare)
                .flatMap(load ->
                        byMoment(runs, moment -> unsettled(plan, sizes, load, load < 1 ? load : load / speed, moment)))
                .ifPresent(notes::add);
        byMoment(runs, moment -> unseen(plan, sizes, moment)).ifPresent(notes::add);
        return notes;
    }

    /** What falls short for the mean size falls short for every policy. Otherwise the note names those that it concerns. */
    private static Optional<String> byMoment(List<RunSpec> runs, IntFunction<Optional<String>> note) {
        List<String> demanding = runs.stream()
                .filter(run -> run.policy().highestMoment(run.options()) > 1)
                .map(run -> run.policy().name())
                .toList();
        if (demanding.isEmpty() || note.apply(1).isPresent()) {
            return note.apply(demanding.isEmpty() ? 1 : 2).or(() -> note.apply(1));
        }
        return note.apply(2)
                .map(text -> text + " This concerns " + String.join(" and ", demanding)
                        + ", where one large job holds up all others.");
    }

    private static Optional<String> unsettled(
            SweepPlan plan, SizeDistribution sizes, double shownLoad, double load, int moment) {
        double needed = SampleSize.jobsToSettle(Arrivals.POISSON, sizes, load, moment);
        return plan.jobCount() >= needed * BUT_FOR_ROUNDING
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "At load %s, %,d jobs of these sizes are too few to be near the steady state, so means may lie below the theory by more than their intervals show. It takes roughly %,.0f jobs.",
                        NumberText.format(shownLoad),
                        plan.jobCount(),
                        new BigDecimal(Math.max(needed * BUT_FOR_ROUNDING, 1.5 * plan.jobCount()))
                                .round(new MathContext(1, RoundingMode.UP))));
    }

    private static Optional<String> unseen(SweepPlan plan, SizeDistribution sizes, int moment) {
        double jobs = (double) plan.jobCount() * plan.seeds().size();
        if (SampleSize.showsMoment(sizes, moment, jobs)) {
            return Optional.empty();
        }
        OptionalDouble needed = SampleSize.jobsToShowMoment(sizes, moment, jobs);
        return Optional.of(String.format(
                Locale.ROOT,
                "The mean flow time owes much to sizes that are too rare to turn up among %,.0f jobs, so it is likely to be too low, and its 95 %% interval too narrow. %s",
                jobs,
                needed.isPresent()
                        ? String.format(
                                Locale.ROOT, "It takes roughly %,.0f jobs over all replications.", needed.getAsDouble())
                        : "No feasible number of jobs would do."));
    }
}
