package org.flowtime.server.sweep;

import jakarta.annotation.PostConstruct;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.flowtime.model.InvalidInputException;
import org.flowtime.server.queue.Progress;
import org.flowtime.server.queue.Unit;
import org.flowtime.server.run.RunChecks;
import org.flowtime.server.web.Inputs;
import org.flowtime.server.web.Json;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Runs one small sweep in memory while the service starts, so that the first curve does not wait for the JIT compiler. */
@Component
class WarmUp {
    private static final String SWEEP = """
        {"workload": {"jobCount": 20000, "sizes": {"distribution": "weibull", "shape": 0.5}},
         "policies": ["alpha-clairvoyant", "psjf", "ps", "fcfs"], "loads": [0.7], "replications": 2}""";

    private final JsonMapper json;
    private final SweepPlanner planner;
    private final UnitRunner runner;

    private final RunChecks checks;
    private final Inputs inputs;

    WarmUp(JsonMapper json, SweepPlanner planner, UnitRunner runner, RunChecks checks, Inputs inputs) {
        this.checks = checks;
        this.inputs = inputs;
        this.json = json;
        this.planner = planner;
        this.runner = runner;
    }

    @PostConstruct
    void start() {
        Thread thread = new Thread(this::sweep, "warm-up");
        thread.setDaemon(true);
        thread.start();
    }

    private void sweep() {
        try {
            SweepPlan plan =
                    planner.plan(SweepSetup.of(json.readValue(SWEEP, SweepRequest.class), checks, inputs), null);
            List<RunResult> results = new ArrayList<>();
            runner.runAll(plan, new Unit(plan.id(), 0, plan.runCount()), results);
            Map<Integer, RunResult> byRun =
                    IntStream.range(0, results.size()).boxed().collect(Collectors.toMap(run -> run, results::get));
            json.writeValueAsBytes(SweepReply.of(plan, new Progress(Progress.DONE, 0, null), byRun));
            Json.PLAIN.readValue(Json.PLAIN.writeValueAsBytes(plan), SweepPlan.class);
        } catch (InvalidInputException pastLimits) {
            LoggerFactory.getLogger(WarmUp.class).debug("The limits leave no room to warm up", pastLimits);
        }
    }
}
