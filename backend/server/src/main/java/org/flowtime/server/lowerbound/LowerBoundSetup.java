package org.flowtime.server.lowerbound;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.flowtime.lowerbound.Challenge;
import org.flowtime.lowerbound.Construction;
import org.flowtime.lowerbound.Constructions;
import org.flowtime.model.Warning;
import org.flowtime.model.WarningCode;
import org.flowtime.policy.Options;
import org.flowtime.server.run.RunChecks;
import org.flowtime.server.web.Hashes;
import org.flowtime.server.web.Inputs;
import org.flowtime.simulation.RunSpec;
import org.jspecify.annotations.Nullable;

/** A checked request for a lower bound. A count that is null is left to the construction. */
record LowerBoundSetup(
        @Nullable String name,
        Construction construction,
        RunSpec opponent,
        @Nullable Integer k,
        @Nullable Integer fillers,
        @Nullable Integer samples,
        List<Warning> warnings) {
    static LowerBoundSetup of(LowerBoundRequest request, RunChecks checks, Inputs inputs) {
        String name = Inputs.name(request.name());
        Construction construction = Constructions.named(requireNonNullElse(request.construction(), ""));
        RunSpec run = checks.run(request.policy(), null, request.options());
        Options given = run.options();
        List<Warning> warnings = new ArrayList<>();
        if (!construction.isRandom()
                && (request.samples() != null || given.given().contains(Options.SEED))) {
            warnings.add(WarningCode.IGNORED_OPTION
                    .of(construction + " draws nothing, so samples and seed were ignored.")
                    .withOption(request.samples() != null ? "samples" : Options.SEED.name()));
        }
        warnings.addAll(checks.unused(request.options(), run));
        BiFunction<String, @Nullable String, @Nullable Integer> count =
                (field, text) -> text == null ? null : inputs.count(field, text);
        return new LowerBoundSetup(
                name,
                construction,
                run.withOptions(given.withAlpha(inputs.number("alpha", request.alpha()))),
                count.apply("k", request.k()),
                count.apply("fillers", request.fillers()),
                count.apply("samples", request.samples()),
                warnings);
    }

    Challenge challenge() {
        Challenge challenge = new Challenge(construction, opponent.policy(), opponent.options());
        challenge = k == null ? challenge : challenge.withK(k);
        challenge = fillers == null ? challenge : challenge.withFillers(fillers);
        return samples == null ? challenge : challenge.withSamples(samples);
    }

    /** The opponent's description, with the α and the seed that the construction needs even where the opponent does not. */
    Map<String, String> run() {
        Map<String, String> run = opponent.toFields();
        run.put(Options.ALPHA.name(), opponent.options().alpha().toString());
        if (construction.isRandom()) {
            run.put(Options.SEED.name(), Long.toString(opponent.options().seed()));
        }
        return run;
    }

    @Nullable
    String fingerprint(@Nullable Boolean reuse) {
        return Hashes.fingerprint(
                reuse, name, construction.name(), run(), k, fillers, samples, Hashes.topics(warnings));
    }
}
