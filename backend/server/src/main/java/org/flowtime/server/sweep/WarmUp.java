package org.flowtime.server.sweep;

import java.util.HashMap;
import java.util.Map;
import org.flowtime.model.InvalidInputException;
import org.flowtime.server.queue.Progress;
import org.flowtime.sweep.RunResult;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Runs one small sweep in memory once the service has started, so that the first curve does not wait for the JIT compiler. */
@Component
class WarmUp {
    private static final String SWEEP = """
        {"workload": {"jobCount": 20000, "sizes": {"distribution": "weibull", "shape": 0.5}},
         "policies": ["alpha-clairvoyant", "psjf", "ps", "fcfs"], "loads": [0.7], "replications": 2}""";

    private final JsonMapper json;
    private final SweepPlanner planner;

    WarmUp(JsonMapper json, SweepPlanner planner) {
        this.json = json;
        this.planner = planner;
    }

    @EventListener(ApplicationReadyEvent.class)
    void start() {
        Thread thread = new Thread(this::sweep, "warm-up");
        thread.setDaemon(true);
        thread.start();
    }

    private void sweep() {
        try {
            SweepPlanner.Planned planned = planner.plan(json.readValue(SWEEP, SweepRequest.class));
            Map<Integer, RunResult> results = new HashMap<>();
            planned.plan().run(0, planned.plan().runCount(), run -> results.put(results.size(), run));
            json.writeValueAsBytes(SweepReply.of(planned.stored(), Progress.NEW, results));
            SweepFormats.SWEEP.decode(SweepFormats.SWEEP.version(), SweepFormats.SWEEP.encode(planned.stored()));
        } catch (InvalidInputException pastLimits) {
            LoggerFactory.getLogger(WarmUp.class).debug("The limits leave no room to warm up", pastLimits);
        }
    }
}
