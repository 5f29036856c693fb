package org.flowtime.server.simulation;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import org.flowtime.model.JobIds;
import org.flowtime.model.LimitExceededException;
import org.flowtime.model.Limits;
import org.flowtime.model.Rational;
import org.flowtime.policy.Options;
import org.flowtime.policy.Policies;
import org.flowtime.policy.Policy;
import org.flowtime.server.capacity.Capacity;
import org.flowtime.server.instance.Draft;
import org.flowtime.server.instance.InstanceReply;
import org.flowtime.server.instance.Instances;
import org.flowtime.server.instance.Overload;
import org.flowtime.server.instance.Recipe;
import org.flowtime.server.policy.Tuning;
import org.flowtime.server.store.Database;
import org.flowtime.server.store.Documents;
import org.flowtime.server.web.Inputs;
import org.flowtime.server.web.Replies;
import org.flowtime.simulation.Arithmetic;
import org.flowtime.simulation.Simulation;
import org.flowtime.simulation.Simulator;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Runs simulations, stores them, and runs stored ones again for their details. */
@Service
public class Simulations {
    /** Fractions can run to kilobytes, so a large exact run is heavy work although it has few jobs. */
    private static final int BYTES_PER_EXACT_JOB = 5000;

    private static final int MOST_JOBS_IN_SMALL_WRITE = 1000;

    private final Documents<SimulationReply> documents;
    private final Instances instances;
    private final Database database;
    private final Capacity capacity;
    private final Inputs inputs;
    private final Limits limits;

    /** A run, with what is needed to show it. */
    public record Opened(SimulationReply reply, Simulator simulator, Simulation run, JobIds ids) {
        /** The same jobs under SRPT. */
        Opened optimum() {
            return new Opened(
                    reply, simulator, simulator.simulate(Policies.SRPT, Options.DEFAULT, run.arithmetic()), ids);
        }
    }

    Simulations(Instances instances, Database database, Capacity capacity, Inputs inputs, Limits limits) {
        this.documents = database.documents("simulation", "simulation", SimulationReply.class);
        this.instances = instances;
        this.database = database;
        this.capacity = capacity;
        this.inputs = inputs;
        this.limits = limits;
    }

    Documents<SimulationReply> documents() {
        return documents;
    }

    SimulationReply create(SimulationRequest request, @Nullable String fingerprint) {
        Run run = new Run(request, limits.jobs());
        SimulationReply reply = run.reply(Replies.newId(), run.instance.id());
        Runnable insert = () -> insert(run.draft, reply, fingerprint);
        if (run.draft == null || reply.jobCount() <= MOST_JOBS_IN_SMALL_WRITE) {
            database.writeSmall(insert);
        } else {
            database.write(insert);
        }
        if (run.draft != null) {
            instances.remember(run.instance, run.setup.load, run.simulator);
        }
        return reply;
    }

    Opened preview(SimulationRequest request) {
        Run run = new Run(request, Arithmetic.MOST_JOBS_AUTO_EXACT);
        return new Opened(
                run.reply(null, request.instanceId()),
                run.simulator,
                run.simulation,
                run.draft == null
                        ? instances.ids(run.instance)
                        : run.draft.jobs().ids());
    }

    /** Runs jobs that another feature has made, for it to {@link #insert} along with its own result. */
    public SimulationReply run(Draft draft, Policy<?> policy, Tuning tuning, Options options, Arithmetic arithmetic) {
        Simulation run = instances.simulator(draft.jobs(), null).simulate(policy, options, arithmetic);
        return SimulationReply.of(
                Replies.newId(), draft.summary().name(), draft.summary().id(), null, null, tuning, run, List.of());
    }

    /** Within a {@link Database#write}; {@code draft} is null where the instance is stored already. */
    public void insert(@Nullable Draft draft, SimulationReply reply, @Nullable String fingerprint) {
        if (draft != null) {
            instances.insert(draft);
        }
        documents.insert(requireNonNull(reply.id()), fingerprint, reply, "instance_id", reply.instanceId());
    }

    /** Per-job results and schedules are not stored, so this prepares the same run again. */
    public Opened open(String id) {
        SimulationReply reply = documents.get(id);
        InstanceReply instance = instances.get(requireNonNull(reply.instanceId()));
        Arithmetic arithmetic = Arithmetic.valueOf(reply.arithmetic().toUpperCase(Locale.ROOT));
        admit(instance.jobCount(), arithmetic);
        Simulator simulator =
                instances.simulator(instance, reply.loadExact() == null ? null : Rational.parse(reply.loadExact()));
        return new Opened(
                reply,
                simulator,
                simulator.simulate(Policies.named(reply.policy()), reply.toOptions(), arithmetic),
                instances.ids(instance));
    }

    private void admit(int jobCount, Arithmetic arithmetic) {
        capacity.admitJobs(jobCount);
        capacity.admit(arithmetic == Arithmetic.EXACT ? (long) jobCount * BYTES_PER_EXACT_JOB : 0);
    }

    /** One request, from its checks to its finished simulation. */
    private final class Run {
        final RunSetup setup;
        final InstanceReply instance;
        final @Nullable Draft draft;
        final Simulator simulator;
        final Simulation simulation;

        Run(SimulationRequest request, int mostJobs) {
            setup = new RunSetup(request, inputs, limits);
            Recipe recipe = setup.recipe;
            InstanceReply stored = request.instanceId() == null ? null : instances.referredTo(request.instanceId());
            Draft listed = request.jobs() == null ? null : Draft.of(request.jobs(), setup.name);
            int jobCount = recipe != null
                    ? recipe.jobCount()
                    : (listed != null ? listed.summary() : requireNonNull(stored)).jobCount();
            if (jobCount > mostJobs && mostJobs < limits.jobs()) {
                throw new LimitExceededException(
                        "jobs", "A preview takes at most " + mostJobs + " jobs. For more, use POST /simulations.");
            }
            Arithmetic arithmetic =
                    request.toArithmetic(recipe != null || (stored != null && stored.workload() != null));
            Simulator.checkExactJobs(jobCount, setup.policy, setup.options, arithmetic, limits);
            admit(jobCount, arithmetic);
            draft = recipe != null ? Draft.of(recipe, setup.name) : listed;
            instance = draft != null ? draft.summary() : requireNonNull(stored);
            simulator = draft != null
                    ? instances.simulator(draft.jobs(), setup.load)
                    : instances.simulator(instance, setup.load);
            simulation = simulator.simulate(setup.policy, setup.options, arithmetic);
            addNotes(arithmetic);
        }

        private void addNotes(Arithmetic asked) {
            Recipe recipe = instance.workload();
            Double load = recipe == null || instance.load() == null ? instance.load() : Double.valueOf(recipe.load());

            Overload.note(instance.jobCount(), setup.load == null ? load : Replies.value(setup.load))
                    .ifPresent(setup.notes::add);
            if (asked == Arithmetic.FAST && simulation.arithmetic() == Arithmetic.EXACT) {
                setup.notes.add(setup.policy + " has no fast kernel, so it ran in exact arithmetic.");
            }
            if (asked == Arithmetic.AUTO
                    && simulation.arithmetic() == Arithmetic.FAST
                    && instance.jobCount() <= Arithmetic.MOST_JOBS_AUTO_EXACT) {
                setup.notes.add("Exact arithmetic would have passed its limit, so this ran in fast arithmetic.");
            }
            if (!simulation.hasTrueSignals()) {
                setup.notes.add("Signals are imprecise in this run, so no guarantee is proven for it.");
            }
        }

        SimulationReply reply(@Nullable String id, @Nullable String instanceId) {
            return SimulationReply.of(
                    id, setup.name, instanceId, instance.workload(), setup.load, setup.tuning, simulation, setup.notes);
        }
    }
}
