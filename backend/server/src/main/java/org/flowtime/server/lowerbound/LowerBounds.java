package org.flowtime.server.lowerbound;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.flowtime.lowerbound.Challenge;
import org.flowtime.lowerbound.LowerBound;
import org.flowtime.model.Limits;
import org.flowtime.server.capacity.Capacity;
import org.flowtime.server.instance.Draft;
import org.flowtime.server.simulation.Simulations;
import org.flowtime.server.simulation.StoredSimulation;
import org.flowtime.server.store.Database;
import org.flowtime.server.store.Documents;
import org.flowtime.server.web.Inputs;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Plays a construction, and stores it with its instance and its simulation. */
@Service
class LowerBounds {
    final Documents<StoredLowerBound> documents;
    private final Simulations simulations;
    private final Database database;
    private final Capacity capacity;
    private final Limits limits;

    LowerBounds(Simulations simulations, Database database, Capacity capacity, Limits limits) {
        this.documents = database.documents("lower_bound", "lower bound", StoredLowerBound.FORMAT);
        this.simulations = simulations;
        this.database = database;
        this.capacity = capacity;
        this.limits = limits;
    }

    StoredLowerBound create(LowerBoundSetup setup, @Nullable String fingerprint) {
        Challenge challenge = setup.challenge();
        // A play's own jobs are admitted as it grows.
        capacity.admit((long) requireNonNullElse(setup.fillers(), Challenge.MOST_FILLERS)
                * Capacity.BYTES_PER_JOB
                * (setup.construction().isRandom() ? 3 : 2));
        LowerBound bound = challenge.play(limits);
        String name = requireNonNullElse(
                setup.name(),
                Inputs.shortenedName(
                        setup.construction() + " against " + setup.opponent().policy()));
        Draft draft = Draft.of(bound.instance(), name, List.of());
        StoredSimulation simulation = simulations.run(
                draft, setup.opponent().withOptions(bound.options()).withArithmetic(bound.arithmetic()));
        StoredLowerBound stored = StoredLowerBound.of(setup, bound, simulation);
        database.write(() -> {
            simulations.insert(draft, simulation, null);
            documents.insert(stored.id(), fingerprint, stored, "simulation", simulation.id());
        });
        return stored;
    }
}
