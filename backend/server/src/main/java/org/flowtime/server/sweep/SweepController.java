package org.flowtime.server.sweep;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.flowtime.server.queue.WorkQueue;
import org.flowtime.server.run.RunChecks;
import org.flowtime.server.transfer.CsvReply;
import org.flowtime.server.web.Changes;
import org.flowtime.server.web.Inputs;
import org.flowtime.server.web.Page;
import org.flowtime.server.web.Paging;
import org.flowtime.server.web.Replies;
import org.flowtime.server.web.Selection;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/sweeps")
@Tag(name = "Sweeps", description = "Ratio curves over alpha, loads and policies.")
class SweepController {

    private final Sweeps sweeps;
    private final Inputs inputs;

    private final RunChecks checks;
    private final SweepStore store;
    private final WorkQueue queue;

    SweepController(Sweeps sweeps, SweepStore store, WorkQueue queue, Inputs inputs, RunChecks checks) {
        this.store = store;
        this.queue = queue;
        this.checks = checks;
        this.sweeps = sweeps;
        this.inputs = inputs;
    }

    @PostMapping(consumes = MediaType.APPLICATION_JSON_VALUE)
    @Operation(summary = "Queue a sweep")
    @ApiResponse(responseCode = "202", description = "The queued sweep.")
    @ApiResponse(responseCode = "200", description = "An earlier sweep that was not stopped, with reuse=true.")
    ResponseEntity<SweepReply> createSweep(
            @RequestBody SweepRequest request,
            @Parameter(description = Replies.REUSE) @RequestParam(required = false) @Nullable Boolean reuse) {
        SweepSetup setup = SweepSetup.of(request, checks, inputs);
        String fingerprint = setup.fingerprint(reuse);
        Optional<SweepReply> earlier = sweeps.findSame(fingerprint);
        SweepReply reply = earlier.orElseGet(() -> sweeps.create(setup, fingerprint));
        return Replies.at(earlier.isPresent() ? HttpStatus.OK : HttpStatus.ACCEPTED, "/sweeps/" + reply.id(), reply);
    }

    @GetMapping
    @Operation(summary = "List the sweeps, newest first, without their points")
    Page<SweepReply> listSweeps(@ParameterObject Paging paging, @ParameterObject Selection selection) {
        return store.plans.page(paging, selection).map(this::withoutPoints);
    }

    private SweepReply withoutPoints(SweepPlan plan) {
        return SweepReply.of(plan, store.progress(plan.id()), null);
    }

    @GetMapping("/{id}")
    @Operation(summary = "Get a sweep and its points so far")
    SweepReply getSweep(
            @PathVariable String id,
            @Parameter(description = WorkQueue.WAIT, schema = @Schema(type = "number", format = "double"))
                    @RequestParam(required = false)
                    @Nullable
                    String wait)
            throws InterruptedException {
        return sweeps.report(queue.await(store, id, wait));
    }

    @GetMapping("/{id}/points.csv")
    @CsvReply
    @Operation(summary = "Export a sweep's points so far")
    void exportSweepPoints(@PathVariable String id, HttpServletResponse response) throws IOException {
        PointsCsv.write(sweeps.report(store.plans.get(id)), Replies.csv(response, "points"));
    }

    @PostMapping("/{id}/cancel")
    @Operation(summary = "Stop a sweep, and keep its points", description = "A sweep that has ended stays as it is.")
    SweepReply cancelSweep(
            @PathVariable String id,
            @Parameter(description = WorkQueue.UNLESS_FOLLOWED) @RequestParam(required = false) @Nullable
                    Boolean unlessFollowed) {
        return sweeps.report(queue.cancel(store, id, unlessFollowed));
    }

    @PatchMapping(path = "/{id}", consumes = MediaType.APPLICATION_JSON_VALUE)
    @Operation(summary = "Rename a sweep, or mark it as a step", description = "The reply leaves the points out.")
    SweepReply changeSweep(@PathVariable String id, @RequestBody Changes changes) {
        return withoutPoints(store.plans.change(id, changes));
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Stop and delete a sweep")
    void deleteSweep(@PathVariable String id) {
        store.plans.delete(List.of(id), false);
    }

    @DeleteMapping
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Stop and delete several sweeps")
    void deleteSweeps(
            @Parameter(description = Selection.TO_DELETE) @RequestParam(required = false) @Nullable List<String> ids) {
        store.plans.delete(Selection.checked(ids), false);
    }
}
