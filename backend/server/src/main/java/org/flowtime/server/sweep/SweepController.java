package org.flowtime.server.sweep;

import static java.util.Objects.requireNonNull;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Map;
import org.flowtime.server.instance.Instances;
import org.flowtime.server.queue.Progress;
import org.flowtime.server.queue.QueuedController;
import org.flowtime.server.queue.WorkQueue;
import org.flowtime.server.transfer.CsvReply;
import org.flowtime.server.web.Replies;
import org.flowtime.sweep.RunResult;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/sweeps")
@Tag(name = "Sweeps", description = "Policies compared over loads, options and parameters.")
class SweepController extends QueuedController<StoredSweep, SweepReply> {
    private final SweepPlanner planner;
    private final Sweeps sweeps;
    private final Instances instances;

    SweepController(SweepPlanner planner, Sweeps sweeps, Instances instances, WorkQueue queue) {
        super("sweeps", sweeps, queue);
        this.planner = planner;
        this.sweeps = sweeps;
        this.instances = instances;
    }

    @PostMapping(consumes = MediaType.APPLICATION_JSON_VALUE)
    @Operation(summary = "Queue a sweep")
    @ApiResponse(responseCode = "202", description = "The queued sweep.")
    @ApiResponse(responseCode = "200", description = "An earlier sweep that was not stopped, with reuse=true.")
    ResponseEntity<SweepReply> createSweep(
            @RequestBody SweepRequest request,
            @Parameter(description = Replies.REUSE) @RequestParam(required = false) @Nullable Boolean reuse) {
        SweepPlanner.Planned planned = planner.plan(request);
        StoredSweep sweep = planned.stored();
        String fingerprint = planned.fingerprint(reuse);
        return submit(sweep, fingerprint, () -> {
            if (planned.draft() != null) {
                instances.insert(planned.draft());
            }
            sweeps.plans.insert(sweep.id(), fingerprint, sweep, "instance", sweep.instanceId());
        });
    }

    @Override
    protected SweepReply reply(StoredSweep sweep, Progress progress, boolean withResults) {
        Map<Integer, RunResult> results = null;
        if (withResults) {
            results = progress.runsDone() == 0 ? Map.of() : sweeps.results(sweep.id());
        }
        return SweepReply.of(sweep, progress, results);
    }

    @GetMapping("/{id}/points.csv")
    @CsvReply
    @Operation(summary = "Export a sweep's points so far")
    void exportSweepPoints(@PathVariable String id, HttpServletResponse response) throws IOException {
        StoredSweep sweep = sweeps.plans.get(id);
        PointsCsv.write(sweep, requireNonNull(report(sweep, true).points()), Replies.csv(response, "points"));
    }
}
