package org.flowtime.server.instance;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import org.flowtime.model.Instance;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.Limits;
import org.flowtime.policy.Options;
import org.flowtime.server.capacity.Capacity;
import org.flowtime.server.store.Database;
import org.flowtime.server.transfer.CsvReply;
import org.flowtime.server.transfer.Downloads;
import org.flowtime.server.web.Changes;
import org.flowtime.server.web.Inputs;
import org.flowtime.server.web.Page;
import org.flowtime.server.web.Paging;
import org.flowtime.server.web.Replies;
import org.flowtime.server.web.Selection;
import org.flowtime.sweep.Sample;
import org.flowtime.trace.CsvTable;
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
@RequestMapping("/instances")
@Tag(name = "Instances", description = "Jobs, stored once and run many times.")
class InstanceController {
    /** The columns and the ids, with no run on them. */
    private static final int BYTES_PER_JOB_WHILE_EXPORTING = 64;

    private final Instances instances;
    private final Database database;
    private final Capacity capacity;
    private final Inputs inputs;
    private final Limits limits;

    private final Downloads downloads;

    InstanceController(
            Instances instances,
            Downloads downloads,
            Database database,
            Capacity capacity,
            Inputs inputs,
            Limits limits) {
        this.instances = instances;
        this.downloads = downloads;
        this.database = database;
        this.capacity = capacity;
        this.inputs = inputs;
        this.limits = limits;
    }

    @PostMapping(consumes = MediaType.APPLICATION_JSON_VALUE)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Store listed or generated jobs")
    ResponseEntity<InstanceReply> createInstance(@RequestBody InstanceRequest request) {
        Draft draft = draft(request);
        database.write(() -> instances.insert(draft));
        return Replies.at(HttpStatus.CREATED, "/instances/" + draft.summary().id(), draft.summary());
    }

    private Draft draft(InstanceRequest request) {
        if (request.jobs() != null && request.workload() == null) {
            return Draft.of(request.jobs(), request.name());
        }
        if (request.jobs() != null || request.workload() == null) {
            throw new InvalidInputException("jobs", "Give exactly one of jobs and workload.");
        }
        Recipe recipe = request.workload().toRecipe(inputs, limits, Options.DEFAULT.seed());
        capacity.admitJobs(recipe.jobCount());
        return Draft.of(recipe, request.name());
    }

    @GetMapping
    @Operation(summary = "List the instances, newest first")
    Page<InstanceReply> listInstances(@ParameterObject Paging paging, @ParameterObject Selection selection) {
        return instances.documents().page(paging, selection);
    }

    @GetMapping("/{id}")
    @Operation(summary = "Describe an instance")
    InstanceReply getInstance(@PathVariable String id) {
        return instances.get(id);
    }

    @PatchMapping(path = "/{id}", consumes = MediaType.APPLICATION_JSON_VALUE)
    @Operation(summary = "Rename an instance, or mark it as a step")
    InstanceReply changeInstance(@PathVariable String id, @RequestBody Changes changes) {
        return instances.documents().change(id, changes);
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Delete an instance", description = "Answers 409 while results still use it.")
    void deleteInstance(
            @PathVariable String id,
            @Parameter(description = Selection.WITH_RESULTS) @RequestParam(required = false) @Nullable
                    Boolean withResults) {
        instances.documents().delete(List.of(id), withResults);
    }

    @DeleteMapping
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Delete several instances")
    void deleteInstances(
            @Parameter(description = Selection.TO_DELETE) @RequestParam(required = false) @Nullable List<String> ids,
            @Parameter(description = Selection.WITH_RESULTS) @RequestParam(required = false) @Nullable
                    Boolean withResults) {
        instances.documents().delete(Selection.checked(ids), withResults);
    }

    @GetMapping("/{id}/jobs")
    @Operation(summary = "List an instance's jobs, in input order")
    Page<JobReply> listInstanceJobs(@PathVariable String id, @ParameterObject Paging paging) {
        Instance jobs = jobs(id);
        return paging.of(jobs.jobCount(), position -> JobReply.of(jobs, position));
    }

    @GetMapping("/{id}/jobs.csv")
    @CsvReply
    @Operation(summary = "Export an instance's jobs", description = "The table imports again to the same jobs.")
    void exportInstanceJobs(@PathVariable String id, HttpServletResponse response) throws IOException {
        downloads.sendJobs(response, instances.get(id).jobCount(), () -> table(jobs(id)));
    }

    private Downloads.Table table(Instance jobs) {
        capacity.shrinkTo((long) jobs.jobCount() * BYTES_PER_JOB_WHILE_EXPORTING);
        return new Downloads.Table(
                CsvTable.jobsHeader(jobs), jobs.jobCount(), position -> CsvTable.jobCells(jobs, position));
    }

    private Instance jobs(String id) {
        InstanceReply stored = instances.get(id);
        capacity.admitJobs(stored.jobCount());
        return instances.simulator(stored, Sample.AS_GIVEN).instance().withIds(instances.ids(stored));
    }
}
