package org.flowtime.server.simulation;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.Optional;
import org.flowtime.model.Window;
import org.flowtime.server.run.RunChecks;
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
@RequestMapping("/simulations")
@Tag(
        name = "Simulations",
        description = "One policy beside a baseline: SRPT on the same machines, or the policy in against.")
class SimulationController {
    private final Simulations simulations;
    private final RunChecks checks;
    private final Inputs inputs;

    @Schema(name = "SimulationPreview")
    record PreviewReply(
            SimulationReply run,
            Page<JobResultReply> jobs,
            Page<JobResultReply> optimalJobs,
            ScheduleReply schedule,
            ScheduleReply optimalSchedule,
            BacklogReply backlog) {}

    SimulationController(Simulations simulations, RunChecks checks, Inputs inputs) {
        this.simulations = simulations;
        this.checks = checks;
        this.inputs = inputs;
    }

    @PostMapping(consumes = MediaType.APPLICATION_JSON_VALUE)
    @Operation(summary = "Run a policy beside its baseline, and store the run")
    @ApiResponse(responseCode = "201", description = "The stored run.")
    @ApiResponse(responseCode = "200", description = "An earlier run, with reuse=true.")
    ResponseEntity<SimulationReply> createSimulation(
            @RequestBody SimulationRequest request,
            @Parameter(description = Replies.REUSE) @RequestParam(required = false) @Nullable Boolean reuse) {
        SimulationSetup setup = SimulationSetup.of(request, checks, inputs);
        String fingerprint = setup.fingerprint(reuse);
        Optional<StoredSimulation> earlier = simulations.documents.findSame(fingerprint);
        StoredSimulation stored = earlier.orElseGet(() -> simulations.create(setup, fingerprint));
        return Replies.at(
                earlier.isPresent() ? HttpStatus.OK : HttpStatus.CREATED,
                "/simulations/" + stored.id(),
                SimulationReply.of(stored));
    }

    @PostMapping(path = "/preview", consumes = MediaType.APPLICATION_JSON_VALUE)
    @Operation(summary = "Run up to 200 jobs, answer with every detail, and store nothing")
    PreviewReply previewSimulation(@RequestBody SimulationRequest request) {
        Simulations.Opened opened = simulations.preview(SimulationSetup.of(request, checks, inputs));
        return new PreviewReply(
                SimulationReply.of(opened.stored()),
                allJobs(opened),
                allJobs(opened.optimum()),
                ScheduleReply.of(opened, false, Window.ALL, Paging.MOST),
                ScheduleReply.of(opened, true, Window.ALL, Paging.MOST),
                BacklogReply.of(opened.run(), Window.ALL, Paging.MOST));
    }

    private static Page<JobResultReply> allJobs(Simulations.Opened opened) {
        return new Paging(0, Paging.MOST).of(opened.stored().jobCount(), JobResultReply.allOf(opened));
    }

    @GetMapping
    @Operation(summary = "List the simulations, newest first")
    Page<SimulationReply> listSimulations(@ParameterObject Paging paging, @ParameterObject Selection selection) {
        return simulations.documents.page(paging, selection).map(SimulationReply::of);
    }

    @GetMapping("/{id}")
    @Operation(summary = "Get a simulation")
    SimulationReply getSimulation(@PathVariable String id) {
        return SimulationReply.of(simulations.documents.get(id));
    }

    @PatchMapping(path = "/{id}", consumes = MediaType.APPLICATION_JSON_VALUE)
    @Operation(summary = "Rename a simulation, or mark it as a step")
    SimulationReply changeSimulation(@PathVariable String id, @RequestBody Changes changes) {
        return SimulationReply.of(simulations.documents.change(id, changes));
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(
            summary = "Delete a simulation",
            description = "Its instance stays. Answers 409 while a lower bound uses it.")
    void deleteSimulation(
            @PathVariable String id,
            @Parameter(description = Selection.WITH_RESULTS) @RequestParam(required = false) @Nullable
                    Boolean withResults) {
        simulations.documents.delete(List.of(id), withResults);
    }

    @DeleteMapping
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Delete several simulations")
    void deleteSimulations(
            @Parameter(description = Selection.TO_DELETE) @RequestParam(required = false) @Nullable List<String> ids,
            @Parameter(description = Selection.WITH_RESULTS) @RequestParam(required = false) @Nullable
                    Boolean withResults) {
        simulations.documents.delete(Selection.checked(ids), withResults);
    }
}
