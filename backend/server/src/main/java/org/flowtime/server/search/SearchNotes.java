package org.flowtime.server.search;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.flowtime.model.Rational;
import org.flowtime.policy.Option;
import org.flowtime.policy.Options;
import org.flowtime.policy.Policy;
import org.flowtime.policy.internal.rank.formula.Formula;
import org.flowtime.policy.internal.rank.formula.Variable;
import org.flowtime.search.Finding;
import org.flowtime.search.Search;
import org.flowtime.server.run.RunChecks;
import org.flowtime.simulation.RunSpec;

/** What a reader of a search's findings has to know. */
final class SearchNotes {
    private SearchNotes() {}

    static List<String> of(Search search, boolean alphasAreGiven) {
        RunSpec run = search.spec();
        List<Policy<?>> sides = run.baseline().equals(RunSpec.DEFAULT_BASELINE)
                ? List.of(run.policy())
                : List.of(run.policy(), run.baseline());
        List<String> notes = new ArrayList<>();
        notes.add(
                "Each finding is confirmed in exact arithmetic, so it is a lower bound on the worst case. It is no upper bound: worse instances may exist.");
        Set<Option<?>> given = new LinkedHashSet<>(run.options().given());
        if (alphasAreGiven) {
            given.add(Options.ALPHA);
        }
        notes.addAll(RunChecks.notesOnUnused(given, sides));
        sides.stream()
                .distinct()
                .filter(SearchNotes::readsWeightOrPriority)
                .forEach(
                        side -> notes.add(
                                side
                                        + " reads weights or priorities, but a search gives all jobs the same ones. So the findings say nothing of jobs that differ in them."));
        if (!search.maxDistortion().equals(Rational.ONE)) {
            notes.add(
                    sides.stream().anyMatch(side -> side.knowsSignals() || side.knowsPredictions())
                            ? "Signals and predictions may be wrong in this search, so no guarantee is proven for it."
                            : "Neither policy knows signals or predictions, so maxDistortion changes no run.");
        }
        if (run.dependsOn(Options.SEED)) {
            notes.add("These runs draw random numbers, and the search is free to exploit those of seed "
                    + run.options().seed()
                    + ". So a finding holds for that seed, and says little of the average over seeds.");
        }
        return notes;
    }

    private static boolean readsWeightOrPriority(Policy<?> policy) {
        return policy.formula().stream()
                .flatMap(text -> Formula.parse(text).variables().stream())
                .anyMatch(variable -> variable == Variable.WEIGHT || variable == Variable.PRIORITY);
    }

    static String alarm(String target, Finding finding) {
        return "ABOVE THE GUARANTEE: " + target + " has the ratio " + finding.ratio() + ", but "
                + finding.guarantee().orElseThrow()
                + " is proven. Either Flowtime or the proof is wrong. Please report it, with the finding's jobs.";
    }
}
