package org.flowtime.server.sweep;

import static java.util.Objects.requireNonNull;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.Limits;
import org.flowtime.policy.Options;
import org.flowtime.server.capacity.BusyException;
import org.flowtime.server.capacity.Capacity;
import org.flowtime.server.instance.Instances;
import org.flowtime.server.instance.Recipe;
import org.flowtime.server.web.ProblemException;
import org.flowtime.simulation.RunSpec;
import org.flowtime.simulation.Simulator;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.stereotype.Component;
import org.springframework.transaction.TransactionException;

/** Does one unit of a sweep. Doing it again changes nothing, so a killed worker's unit simply starts over. */
@Component
class UnitRunner {
    private static final Logger LOG = LoggerFactory.getLogger(UnitRunner.class);
    private static final long NANOS_BETWEEN_CHECKS = TimeUnit.MILLISECONDS.toNanos(100);

    private final SweepStore store;
    private final Instances instances;

    private final Capacity capacity;
    private final Limits limits;
    private final String worker = ManagementFactory.getRuntimeMXBean().getName();

    UnitRunner(SweepStore store, Instances instances, Capacity capacity, Limits limits) {
        this.store = store;
        this.instances = instances;

        this.capacity = capacity;
        this.limits = limits;
    }

    /**
     * Returns false if the unit must be done later, for lack of memory or because the service is stopping. A failure of the
     * database is left for the queue to retry.
     */
    boolean run(Unit unit, BooleanSupplier stopping) {
        SweepStore.Progress progress = store.progress(unit.sweepId());
        SweepPlan plan = progress.isActive() && !store.hasResults(unit)
                ? store.plans.find(unit.sweepId()).orElse(null)
                : null;
        if (plan == null) {
            return true;
        }
        List<RunResult> results = new ArrayList<>();
        try {
            capacity.admitWorker(
                    (long) plan.jobCount() * Capacity.BYTES_PER_JOB,
                    () -> store.markWaiting(plan.id(), "Memory, which other runs or downloads hold."));
            if (stopping.getAsBoolean()) {
                return false;
            }
            if (progress.status().equals(SweepStore.QUEUED)) {
                store.markRunning(plan.id());
            }
            if (!runAll(
                    plan,
                    unit,
                    results,
                    () -> !stopping.getAsBoolean() && store.progress(plan.id()).isActive())) {
                return !stopping.getAsBoolean();
            }
            store.addResults(plan, unit, results, worker);
        } catch (BusyException noMemory) {
            return false;
        } catch (DataAccessException | TransactionException passing) {
            throw passing;
        } catch (RuntimeException | OutOfMemoryError failure) {
            if (stopping.getAsBoolean()) {
                return false;
            }
            fail(plan, unit, results, failure);
        } finally {
            capacity.release();
        }
        return true;
    }

    private void fail(SweepPlan plan, Unit unit, List<RunResult> finished, Throwable failure) {
        boolean expected = failure instanceof InvalidInputException || failure instanceof ProblemException;
        if (!expected) {
            LOG.error("A unit of the sweep {} failed", plan.id(), failure);
        }
        String culprit = failure instanceof InvalidInputException invalid
                        && invalid.field().equals("policy")
                ? describe(plan.specOf(unit.first() + finished.size()))
                : "";
        store.fail(plan, unit, finished, worker, expected ? culprit + failure.getMessage() : failure.toString());
    }

    private static String describe(RunSpec spec) {
        return spec.policy()
                + (spec.dependsOn(Options.ALPHA) ? " at alpha " + spec.options().alpha() : "") + ": ";
    }

    /** Adds each run's result as it ends. False if the sweep was stopped meanwhile. */
    boolean runAll(SweepPlan plan, Unit unit, List<RunResult> results, BooleanSupplier stillWanted) {
        int together = plan.seriesCount();
        long lastCheck = System.nanoTime();
        Simulator simulator = null;
        Theory theory = Theory.NONE;
        for (int run = unit.first(); run < unit.end(); run++) {
            if (System.nanoTime() - lastCheck > NANOS_BETWEEN_CHECKS) {
                if (!stillWanted.getAsBoolean()) {
                    return false;
                }
                lastCheck = System.nanoTime();
            }
            RunSpec spec = plan.specOf(run);
            if (simulator == null || run % together == 0) {
                simulator = simulator(plan, run, unit.end() - unit.first() < together);
                theory = Theory.of(run < plan.pointCount() ? plan.recipeOf(run) : null, spec);
            }
            results.add(RunResult.of(simulator.run(spec), theory));
        }
        return true;
    }

    /** Jobs that other units need too are shared through the cache, and with them their optimum. */
    private Simulator simulator(SweepPlan plan, int run, boolean shared) {
        Recipe recipe = plan.recipeOf(run);
        if (recipe == null) {
            return instances.simulator(instances.get(requireNonNull(plan.instanceId())), plan.loadOf(run));
        }
        return shared
                ? instances.simulator(recipe)
                : new Simulator(recipe.toWorkload().generate(), limits, Runnable::run);
    }
}
