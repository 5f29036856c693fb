package org.flowtime.server.search;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.LimitExceededException;
import org.flowtime.model.Limits;
import org.flowtime.model.Rational;
import org.flowtime.model.Warning;
import org.flowtime.policy.Options;
import org.flowtime.policy.Policy;
import org.flowtime.search.Objective;
import org.flowtime.search.Search;
import org.flowtime.server.Settings;
import org.flowtime.server.run.RunChecks;
import org.flowtime.server.web.Inputs;
import org.flowtime.server.web.Replies;
import org.flowtime.simulation.RunSpec;
import org.flowtime.simulation.Warnings;
import org.springframework.stereotype.Component;

/** Checks a request for a search, tries its policies and holds it against the limits, before anything is queued. */
@Component
class SearchPlanner {
    private static final int DEFAULT_JOB_COUNT = 8;

    private final RunChecks checks;
    private final Inputs inputs;
    private final Limits limits;
    private final Settings.LimitSettings settings;

    SearchPlanner(RunChecks checks, Inputs inputs, Limits limits, Settings settings) {
        this.checks = checks;
        this.inputs = inputs;
        this.limits = limits;
        this.settings = settings.limits();
    }

    SearchPlan plan(SearchRequest request) {
        String name = Inputs.name(request.name());
        RunSpec run = checks.run(request.policy(), request.against(), request.options());
        List<Rational> givenAlphas = checks.alphas(request.alphas());
        List<Integer> givenCounts = Inputs.each(
                "jobCounts",
                request.jobCounts(),
                text -> Search.of(run, inputs.count("jobCounts", text)).jobCount());
        List<Integer> counts = givenCounts.isEmpty() ? List.of(DEFAULT_JOB_COUNT) : givenCounts;
        List<RunSpec> runs = atEachAlpha(run, givenAlphas);
        checkFindings((long) runs.size() * counts.size());

        List<Search> searches = runs.stream()
                .flatMap(each -> counts.stream().map(count -> shaped(Search.of(each, count), request)))
                .toList();
        checkWork(searches);
        searches.forEach(this::checkRuns);
        Search first = searches.get(0);
        List<Warning> warnings = new ArrayList<>(first.warnings());
        warnings.addAll(
                Warnings.ofUnusedOptions(givenAlphas.isEmpty() ? List.of() : List.of(Options.ALPHA), List.of(run)));
        warnings.addAll(Warnings.ofUnusedParameters(checks.parameters(request.options()), List.of(run)));
        return new SearchPlan(
                Replies.newId(),
                Replies.now(),
                name,
                first.spec().toFields(),
                run.options().seed(),
                first.objective().key(),
                first.maxSizeRatio().toString(),
                first.maxDistortion().toString(),
                request.effort() == null ? null : first.effort(),
                targets(searches),
                warnings);
    }

    private static List<RunSpec> atEachAlpha(RunSpec run, List<Rational> alphas) {
        if (!run.dependsOn(Options.ALPHA)) {
            return List.of(run);
        }
        if (alphas.isEmpty()) {
            Policy<?> listener = run.policy().knowsSignals() ? run.policy() : run.baseline();
            throw new InvalidInputException(
                    "alphas",
                    listener + " knows signals, so it needs alphas: a list of numbers from 0 to 1, such as [0.5].");
        }
        return alphas.stream()
                .map(alpha -> run.withOptions(run.options().withAlpha(alpha)))
                .toList();
    }

    private Search shaped(Search plain, SearchRequest request) {
        Search search = plain.withObjective(Objective.withKey(requireNonNullElse(
                        request.objective(), plain.objective().key())))
                .withMaxSizeRatio(requireNonNullElse(
                        inputs.optionalNumber("maxSizeRatio", request.maxSizeRatio()), plain.maxSizeRatio()))
                .withMaxDistortion(requireNonNullElse(
                        inputs.optionalNumber("maxDistortion", request.maxDistortion()), plain.maxDistortion()));
        return request.effort() == null ? search : search.withEffort(effort(request.effort()));
    }

    /** One that is too large for any search is cut to one that the limit on work refuses by its own figure. */
    private long effort(String text) {
        int count = inputs.count("effort", text);
        return count < Integer.MAX_VALUE
                ? count
                : inputs.number("effort", text.strip())
                        .min(Rational.of(Search.MOST_EFFORT))
                        .floor()
                        .longValue();
    }

    private void checkFindings(long findings) {
        if (findings > settings.searchFindings()) {
            throw new LimitExceededException(
                    "alphas",
                    String.format(
                            Locale.ROOT,
                            "A search has at most %,d findings, and this one has %,d: alphas × jobCounts. Ask for fewer.",
                            settings.searchFindings(),
                            findings));
        }
    }

    private void checkWork(List<Search> searches) {
        if (searches.stream().mapToDouble(Search::work).sum() > settings.searchJobs()) {
            long workPerEffort = searches.stream()
                    .mapToLong(search -> search.withEffort(1).work())
                    .sum();
            throw new LimitExceededException(
                    "effort",
                    String.format(
                            Locale.ROOT,
                            "A search tries at most %,d jobs in all, and a slow policy's count several times. That leaves these findings an effort of at most %,d. Ask for less, or for fewer findings.",
                            settings.searchJobs(),
                            settings.searchJobs() / workPerEffort));
        }
    }

    private void checkRuns(Search search) {
        InvalidInputException.at(
                own -> switch (own) {
                    case "alpha" -> "alphas";
                    case "jobCount" -> "jobCounts";
                    case "arithmetic" -> "policy";
                    default -> own;
                },
                () -> {
                    search.check(limits);
                    return search;
                });
    }

    private static List<SearchPlan.Target> targets(List<Search> searches) {
        List<SearchPlan.Target> targets = new ArrayList<>();
        int firstRun = 0;
        for (Search search : searches) {
            String alpha = search.spec().toFields().get(Options.ALPHA.name());
            targets.add(new SearchPlan.Target(alpha, search.jobCount(), search.effort(), firstRun, search.restarts()));
            firstRun += search.restarts();
        }
        return targets;
    }
}
