package org.flowtime.server.sweep;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.flowtime.model.NumberText;
import org.flowtime.model.Rational;
import org.flowtime.policy.Options;
import org.flowtime.queueing.Mg1Queue;
import org.flowtime.server.instance.Overload;
import org.flowtime.server.instance.Recipe;
import org.flowtime.simulation.RunSpec;

/** Warnings about a sweep that are known before it runs. */
final class SweepNotes {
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
        double speed = runs.get(0).options().speed().doubleValue();
        if (loads.stream().anyMatch(load -> load >= 1)) {
            notes.add(
                    "At a load of 1 or more the backlog has no steady state: results depend on jobCount, and there is no theory to compare with.");
        }
        loads.stream().filter(load -> load < speed).max(Double::compare).ifPresent(load -> {
            double needed = Mg1Queue.jobsToSettle(recipe.toWorkload().sizes(), load < 1 ? load : load / speed);
            if (plan.jobCount() < needed) {
                notes.add(String.format(
                        Locale.ROOT,
                        "At load %s, %,d jobs of these sizes are too few to be near the steady state, so means may lie below the theory by more than their intervals show. It takes roughly %,.0f jobs.",
                        NumberText.format(load),
                        plan.jobCount(),
                        new BigDecimal(needed).round(new MathContext(1))));
            }
        });
        return notes;
    }
}
