package org.flowtime.server.simulation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.flowtime.model.JobIds;
import org.flowtime.model.LimitExceededException;
import org.flowtime.model.Rational;
import org.flowtime.model.Warning;
import org.flowtime.server.capacity.Capacity;
import org.flowtime.server.instance.Draft;
import org.flowtime.server.instance.InstanceReply;
import org.flowtime.server.instance.Instances;
import org.flowtime.server.instance.Recipe;
import org.flowtime.server.run.StoredFigure;
import org.flowtime.server.store.Database;
import org.flowtime.server.store.Documents;
import org.flowtime.server.web.Replies;
import org.flowtime.simulation.Arithmetic;
import org.flowtime.simulation.RunSpec;
import org.flowtime.simulation.Simulation;
import org.flowtime.simulation.Simulator;
import org.flowtime.sweep.Sample;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Runs simulations, stores them, and runs stored ones again for their details. */
@Service
public class Simulations {

    private static final int MOST_JOBS_IN_SMALL_WRITE = 1000;

    final Documents<StoredSimulation> documents;
    private final Instances instances;
    private final Database database;
    private final Capacity capacity;

    /** A run, with what is needed to show it. */
    public record Opened(StoredSimulation stored, Simulator simulator, Simulation run, JobIds ids) {
        /** The same jobs under the baseline. */
        Opened optimum() {
            return new Opened(stored, simulator, simulator.run(run.spec().baselineRun()), ids);
        }
    }

    Simulations(Instances instances, Database database, Capacity capacity) {
        this.documents = database.documents("simulation", "simulation", StoredSimulation.FORMAT);
        this.instances = instances;
        this.database = database;
        this.capacity = capacity;
    }

    StoredSimulation create(SimulationSetup setup, @Nullable String fingerprint) {
        Run run = new Run(setup);
        StoredSimulation stored = run.describe(Replies.newId(), run.instance.id());
        Runnable insert = () -> insert(run.draft, stored, fingerprint);
        if (run.draft == null || stored.jobCount() <= MOST_JOBS_IN_SMALL_WRITE) {
            database.writeSmall(insert);
        } else {
            database.write(insert);
        }
        if (run.draft != null) {
            instances.remember(run.instance, run.sample, run.simulator);
        }
        return stored;
    }

    Opened preview(SimulationSetup setup) {
        if (setup.jobs().jobCount() > Arithmetic.MOST_JOBS_AUTO_EXACT) {
            throw new LimitExceededException(
                    "jobs",
                    "A preview takes at most " + Arithmetic.MOST_JOBS_AUTO_EXACT
                            + " jobs. For more, use POST /simulations.");
        }
        Run run = new Run(setup);
        return new Opened(
                run.describe(null, run.draft == null ? run.instance.id() : null),
                run.simulator,
                run.simulation,
                run.draft == null
                        ? instances.ids(run.instance)
                        : run.draft.jobs().ids());
    }

    /** Runs jobs that another feature has made, for it to {@link #insert} along with its own result. */
    public StoredSimulation run(Draft draft, RunSpec spec) {
        Simulation run = instances.simulator(draft.jobs(), Sample.AS_GIVEN).run(spec);
        return new StoredSimulation(
                Replies.newId(),
                Replies.now(),
                draft.summary().name(),
                draft.summary().id(),
                null,
                null,
                draft.summary().jobCount(),
                run.spec().toFields(),
                figures(run),
                Replies.value(run.guarantee().orElse(null)),
                run.warnings());
    }

    private static Map<String, StoredFigure> figures(Simulation run) {
        Map<String, StoredFigure> figures = new LinkedHashMap<>();
        run.measure().forEach((name, figure) -> figures.put(name, StoredFigure.of(figure)));
        return figures;
    }

    /** Within a {@link Database#write}; {@code draft} is null where the instance is stored already. */
    public void insert(@Nullable Draft draft, StoredSimulation stored, @Nullable String fingerprint) {
        String id = requireNonNull(stored.id());
        if (draft == null) {
            documents.insert(id, fingerprint, stored, "instance", stored.instanceId());
        } else {
            instances.insert(draft);
            documents.insertBeside(id, fingerprint, stored, "instance", stored.instanceId());
        }
    }

    /** Within a {@link Database#write}. Their instances go too, unless another result has come to use them. */
    public void discard(List<String> ids) {
        List<String> instanceIds = ids.stream()
                .flatMap(id -> documents.find(id).stream())
                .map(stored -> requireNonNull(stored.instanceId()))
                .toList();
        documents.discard(ids, "instance", instanceIds);
    }

    /** Per-job results and schedules are not stored, so this prepares the same run again. */
    public Opened open(String id) {
        StoredSimulation stored = documents.get(id);
        InstanceReply instance = instances.get(requireNonNull(stored.instanceId()));
        RunSpec spec = RunSpec.fromFields(stored.run());
        capacity.admitJobs(instance.jobCount());
        Simulator simulator = instances.simulator(
                instance,
                Sample.rescaled(stored.load() == null ? null : Rational.parse(stored.load()), spec.options()));
        return new Opened(stored, simulator, simulator.run(spec), instances.ids(instance));
    }

    /** One request, from its jobs to its finished simulation. */
    private final class Run {
        final SimulationSetup setup;
        final InstanceReply instance;
        final @Nullable Draft draft;
        final Sample sample;
        final Simulator simulator;
        final Simulation simulation;

        Run(SimulationSetup setup) {
            this.setup = setup;
            capacity.admitJobs(setup.jobs().jobCount());
            sample = Sample.rescaled(setup.load(), setup.spec().options());
            draft = setup.jobs()
                    .onMachines(setup.spec().machines(), setup.spec().options().isWide())
                    .draft(setup.name());
            instance = draft != null
                    ? draft.summary()
                    : requireNonNull(setup.jobs().stored());
            simulator =
                    draft != null ? instances.simulator(draft.jobs(), sample) : instances.simulator(instance, sample);
            simulation = simulator.run(setup.spec());
        }

        StoredSimulation describe(@Nullable String id, @Nullable String instanceId) {
            Map<String, StoredFigure> figures = figures(simulation);
            return new StoredSimulation(
                    id,
                    id == null ? null : Replies.now(),
                    setup.name(),
                    instanceId,
                    // A stored workload's load is that on one machine, so on several it would not repeat this run.
                    setup.spec().machines() == 1 && !setup.spec().options().isWide()
                            ? instance.workload()
                            : setup.jobs().recipe(),
                    Replies.exact(setup.load()),
                    instance.jobCount(),
                    simulation.spec().toFields(),
                    figures,
                    Replies.value(simulation.guarantee().orElse(null)),
                    warnings());
        }

        private List<Warning> warnings() {
            Recipe recipe = instance.workload();
            List<Warning> warnings = new ArrayList<>(setup.warnings());
            warnings.addAll(simulation.warnings(recipe == null ? null : sample.of(recipe.toWorkload())));
            return warnings;
        }
    }
}
