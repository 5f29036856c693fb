package org.flowtime.server.search;

import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.flowtime.model.Rational;
import org.flowtime.model.Warning;
import org.flowtime.policy.Options;
import org.flowtime.search.Objective;
import org.flowtime.search.Search;
import org.flowtime.server.queue.QueueUnit;
import org.flowtime.server.queue.WorkPlan;
import org.flowtime.server.store.DocumentFormat;
import org.flowtime.server.store.UnreadableDataException;
import org.flowtime.server.web.Hashes;
import org.flowtime.simulation.RunSpec;
import org.jspecify.annotations.Nullable;

/**
 * All the restarts of a search, as stored. They are numbered by target, and within that by restart.
 *
 * @param run the {@link RunSpec#toFields() description} of the first target's run
 * @param maxSizeRatio exact, as is {@code maxDistortion}
 * @param effort as it was asked for; each target has the one that it uses
 */
record SearchPlan(
        String id,
        Instant createdAt,
        @Nullable String name,
        Map<String, String> run,
        long seed,
        String objective,
        String maxSizeRatio,
        String maxDistortion,
        @Nullable Long effort,
        List<Target> targets,
        List<Warning> warnings)
        implements WorkPlan {

    static final DocumentFormat<SearchPlan> FORMAT =
            new DocumentFormat<>(SearchPlan.class, List.of(DocumentFormat::notesAsWarnings));

    /** What one finding is sought for. {@code alpha} is exact, and null where neither policy takes one. */
    record Target(@Nullable String alpha, int jobCount, long effort, int firstRun, int restarts) {}

    @Override
    public int runCount() {
        Target last = targets.get(targets.size() - 1);
        return last.firstRun + last.restarts;
    }

    /** The place among the targets of the one that this run works on. */
    int targetOf(int number) {
        int target = targets.size() - 1;
        while (targets.get(target).firstRun > number) {
            target--;
        }
        return target;
    }

    Search searchFor(int place) {
        Target target = targets.get(place);
        RunSpec first = UnreadableDataException.ifRefused(() -> RunSpec.fromFields(run));
        Options options = first.options().withSeed(seed);
        return Search.of(
                        first.withOptions(
                                target.alpha == null ? options : options.withAlpha(Rational.parse(target.alpha))),
                        target.jobCount)
                .withObjective(Objective.withKey(objective))
                .withMaxSizeRatio(Rational.parse(maxSizeRatio))
                .withMaxDistortion(Rational.parse(maxDistortion))
                .withEffort(target.effort);
    }

    /** Such as "ps on 6 jobs". */
    String describe(int place) {
        Target target = targets.get(place);
        return run.get("policy") + (target.alpha == null ? "" : " at alpha " + target.alpha) + " on " + target.jobCount
                + " jobs";
    }

    /** Each target's first restart comes before any target's second, so that all findings appear early. */
    @Override
    public Map<QueueUnit, Long> units() {
        long[] workOfRestart = IntStream.range(0, targets.size())
                .mapToObj(this::searchFor)
                .mapToLong(search -> search.work() / search.restarts())
                .toArray();
        Map<QueueUnit, Long> units = new LinkedHashMap<>();
        IntStream.range(0, runCount())
                .boxed()
                .sorted(Comparator.comparing(number -> number - targets.get(targetOf(number)).firstRun))
                .forEach(number -> units.put(new QueueUnit(id, number, number + 1), workOfRestart[targetOf(number)]));
        return units;
    }

    @Nullable
    String fingerprint(@Nullable Boolean reuse) {
        return Hashes.fingerprint(
                reuse,
                name,
                new TreeMap<>(run),
                seed,
                objective,
                maxSizeRatio,
                maxDistortion,
                effort,
                targets,
                Hashes.topics(warnings));
    }
}
