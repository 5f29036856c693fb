package org.flowtime.search;

import static org.flowtime.model.WarningCode.ESTIMATE;
import static org.flowtime.model.WarningCode.IGNORED_OPTION;
import static org.flowtime.model.WarningCode.NO_GUARANTEE;
import static org.flowtime.model.WarningCode.SEED;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.flowtime.model.Column;
import org.flowtime.model.Instance;
import org.flowtime.model.Rational;
import org.flowtime.model.Warning;
import org.flowtime.policy.Options;
import org.flowtime.simulation.RunSpec;
import org.flowtime.simulation.Warnings;

/** What a reader of a search's findings has to know. What holds for any run of its policies comes from {@link Warnings}. */
final class SearchWarnings {
    /** Like the jobs of every finding, these have no attributes in which they could differ. */
    private static final Instance PLAIN_JOBS =
            Instance.of(Column.repeating(Rational.ZERO, 2), Column.repeating(Rational.ONE, 2));

    private SearchWarnings() {}

    static List<Warning> of(Search search) {
        RunSpec run = search.spec();
        List<Warning> warnings = new ArrayList<>();
        warnings.add(
                ESTIMATE.of(
                        "Each finding is confirmed in exact arithmetic, so it is a lower bound on the worst case. It is no upper bound: worse instances may exist."));
        warnings.addAll(Warnings.ofUnusedOptions(run.options().given(), List.of(run)));
        warnings.addAll(Warnings.ofJobs(PLAIN_JOBS, run));
        warnings.addAll(Warnings.ofDescription(run));
        if (!search.maxDistortion().equals(Rational.ONE)) {
            warnings.add(
                    Stream.of(run.policy(), run.baseline())
                                    .anyMatch(side -> side.knowsSignals() || side.knowsPredictions())
                            ? NO_GUARANTEE.of(
                                    "Signals and predictions may be wrong in this search, so no guarantee is proven for it.")
                            : IGNORED_OPTION
                                    .of("Neither policy knows signals or predictions, so maxDistortion changes no run.")
                                    .withOption("maxDistortion"));
        }
        if (run.dependsOn(Options.SEED)) {
            warnings.add(SEED.formatted(
                    "These runs draw random numbers, and the search is free to exploit those of seed %d. So a finding holds for that seed, and says little of the average over seeds.",
                    run.options().seed()));
        }
        return warnings;
    }
}
