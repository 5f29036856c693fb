package org.flowtime.server.lowerbound;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.flowtime.lowerbound.Challenge;
import org.flowtime.lowerbound.Construction;
import org.flowtime.lowerbound.Constructions;
import org.flowtime.lowerbound.LowerBound;
import org.flowtime.model.Limits;
import org.flowtime.policy.Options;
import org.flowtime.policy.Policies;
import org.flowtime.policy.Policy;
import org.flowtime.server.capacity.Capacity;
import org.flowtime.server.instance.Draft;
import org.flowtime.server.policy.Tuning;
import org.flowtime.server.simulation.SimulationReply;
import org.flowtime.server.simulation.Simulations;
import org.flowtime.server.store.Database;
import org.flowtime.server.store.Documents;
import org.flowtime.server.web.Inputs;
import org.flowtime.server.web.Replies;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Plays a construction, and stores it with its instance and its simulation. */
@Service
class LowerBounds {
    final Documents<LowerBoundReply> documents;
    private final Simulations simulations;
    private final Database database;
    private final Capacity capacity;
    private final Inputs inputs;
    private final Limits limits;

    LowerBounds(Simulations simulations, Database database, Capacity capacity, Inputs inputs, Limits limits) {
        this.documents = database.documents("lower_bound", "lower bound", LowerBoundReply.class);
        this.simulations = simulations;
        this.database = database;
        this.capacity = capacity;
        this.inputs = inputs;
        this.limits = limits;
    }

    LowerBoundReply create(LowerBoundRequest request, @Nullable String fingerprint) {
        String name = Inputs.name(request.name());
        Construction construction = Constructions.named(requireNonNullElse(request.construction(), ""));
        Policy<?> opponent = request.policy() == null ? Policies.ALPHA_CLAIRVOYANT : Policies.named(request.policy());
        List<String> notes = new ArrayList<>();
        Tuning given = new Tuning(null, Replies.exact(inputs.optionalNumber("quantum", request.quantum())), null, null);
        long seed = request.seed() == null ? Options.DEFAULT.seed() : inputs.seed("seed", request.seed());
        Challenge challenge = sized(
                new Challenge(
                        construction,
                        opponent,
                        given.toOptions(inputs.number("alpha", request.alpha()).toString(), seed)),
                request);
        if (!construction.isRandom() && (request.samples() != null || request.seed() != null)) {
            notes.add(construction + " draws nothing, so samples and seed were ignored.");
        }
        Tuning tuning = given.usedBy(List.of(opponent), notes);
        capacity.admit((long) Challenge.MOST_FILLERS * Capacity.BYTES_PER_JOB * (construction.isRandom() ? 3 : 2));
        LowerBound bound = challenge.play(limits);
        Draft draft =
                Draft.of(bound.instance(), requireNonNullElse(name, construction + " against " + opponent), List.of());
        SimulationReply simulation = simulations.run(draft, opponent, tuning, bound.options(), bound.arithmetic());
        LowerBoundReply reply = LowerBoundReply.of(name, construction, tuning, seed, bound, simulation, notes);
        database.write(() -> {
            simulations.insert(draft, simulation, null);
            documents.insert(reply.id(), fingerprint, reply, "simulation_id", simulation.id());
        });
        return reply;
    }

    private Challenge sized(Challenge challenge, LowerBoundRequest request) {
        Challenge sized = request.k() == null ? challenge : challenge.withK(inputs.count("k", request.k()));
        sized = request.fillers() == null ? sized : sized.withFillers(inputs.count("fillers", request.fillers()));
        return request.samples() == null ? sized : sized.withSamples(inputs.count("samples", request.samples()));
    }
}
