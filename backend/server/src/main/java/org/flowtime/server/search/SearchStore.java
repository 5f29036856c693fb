package org.flowtime.server.search;

import static java.util.Objects.requireNonNull;

import com.github.kagkarlsson.scheduler.task.Task;
import java.util.List;
import org.flowtime.model.Limits;
import org.flowtime.search.Finding;
import org.flowtime.server.capacity.Capacity;
import org.flowtime.server.instance.Draft;
import org.flowtime.server.queue.QueueUnit;
import org.flowtime.server.queue.UnitStore;
import org.flowtime.server.queue.UnitTask;
import org.flowtime.server.simulation.Simulations;
import org.flowtime.server.simulation.StoredSimulation;
import org.flowtime.server.store.Database;
import org.flowtime.server.store.Scratch;
import org.flowtime.server.web.Inputs;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.annotation.Bean;
import org.springframework.stereotype.Component;

/**
 * Searches, their restarts, and the record for each target. The record is the greatest in one total order, so it does not
 * depend on the order in which restarts end.
 */
@Component
class SearchStore extends UnitStore<SearchPlan, RestartResult> {
    private static final Logger LOG = LoggerFactory.getLogger(SearchStore.class);

    private static final String SELECT_RECORDS = """
            SELECT r.target, r.simulation_id, u.format_version, u.document FROM search_record r
            JOIN search_unit u ON u.search_id = r.search_id AND u.first_run = r.first_run
            WHERE r.search_id = ? AND r.beaten = FALSE""";

    private final Simulations simulations;
    private final Limits limits;

    /** {@code simulationId} is null once that simulation has been deleted. */
    record Best(int target, Finding finding, @Nullable String simulationId) {}

    SearchStore(Database database, Simulations simulations, Limits limits) {
        super(database, "search", SearchPlan.FORMAT, RestartResult.FORMAT, RestartResult[]::new);
        this.simulations = simulations;
        // A worker has a core of its own, and a restart needs next to no memory, so there is nothing to admit as it
        // goes.
        this.limits = limits.withLongWorkListener(jobs -> {});
    }

    @Bean
    static Task<Void> searchUnit(SearchStore store, Capacity capacity) {
        return UnitTask.of(store, capacity);
    }

    /** A restart holds a few dozen jobs. */
    @Override
    protected long bytesFor(SearchPlan plan) {
        return 0;
    }

    @Override
    protected String describe(SearchPlan plan, int run) {
        return plan.describe(plan.targetOf(run));
    }

    /** A unit is one restart. */
    @Override
    protected void runAll(SearchPlan plan, QueueUnit unit, List<RestartResult> results) {
        int target = plan.targetOf(unit.first());
        int restart = unit.first() - plan.targets().get(target).firstRun();
        results.add(RestartResult.of(plan.searchFor(target).restart(restart, limits)));
    }

    /** In the order of their targets. */
    List<Best> records(String id) {
        return records(" ORDER BY r.target", id);
    }

    private List<Best> records(String clause, Object... parameters) {
        return database.sql(SELECT_RECORDS + clause)
                .params(parameters)
                .query((row, number) -> new Best(
                        row.getInt("target"),
                        RestartResult.FORMAT.decode(row)[0].toFinding(),
                        row.getString("simulation_id")))
                .list();
    }

    @Override
    protected void onResults(SearchPlan plan, QueueUnit unit, List<RestartResult> results) {
        int target = plan.targetOf(unit.first());
        Finding finding = results.get(0).toFinding();
        if (records(" AND r.target = ?", plan.id(), target).stream()
                .anyMatch(best -> Finding.MILDEST_FIRST.compare(finding, best.finding) <= 0)) {
            return;
        }
        if (finding.isAboveGuarantee()) {
            LOG.error(
                    "The search {} found a ratio above the guarantee of {}: {}",
                    plan.id(),
                    plan.describe(target),
                    finding);
        }
        database.sql("UPDATE search_record SET beaten = TRUE WHERE search_id = ? AND target = ?")
                .params(plan.id(), target)
                .update();
        database.sql(
                        "INSERT INTO search_record (search_id, first_run, target, beaten, simulation_id) VALUES (?, ?, ?, FALSE, ?)")
                .params(plan.id(), unit.first(), target, storeSimulation(plan, target, finding))
                .update();
    }

    private String storeSimulation(SearchPlan plan, int target, Finding finding) {
        String name = Inputs.shortenedName("Worst found for " + plan.describe(target));
        Draft draft = Draft.of(finding.instance(), name, List.of());
        StoredSimulation simulation =
                simulations.run(draft, plan.searchFor(target).spec());
        simulations.insert(draft, simulation, null);
        String id = requireNonNull(simulation.id());
        // The search is what History lists. Its runs would only crowd the lists of runs and of instances.
        List.of(id, draft.summary().id()).forEach(part -> plans.markStep(part, true));
        Scratch.inherit(database, plan.id(), "simulation", id);
        Scratch.inherit(database, plan.id(), "instance", draft.summary().id());
        return id;
    }

    /** Until now a client may have been looking at the simulation of a beaten record. */
    @Override
    protected void onEnd(String id) {
        simulations.discard(database.sql(
                        "SELECT simulation_id FROM search_record WHERE search_id = ? AND beaten = TRUE AND simulation_id IS NOT NULL")
                .param(id)
                .query((row, number) -> row.getString(1))
                .list());
        database.sql("DELETE FROM search_record WHERE search_id = ? AND beaten = TRUE")
                .param(id)
                .update();
    }
}
