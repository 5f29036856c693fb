package org.flowtime.server.lowerbound;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.Optional;
import org.flowtime.lowerbound.Constructions;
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
@RequestMapping("/lower-bounds")
@Tag(name = "LowerBounds", description = "Adversaries, played live against a policy.")
class LowerBoundController {
    private final LowerBounds lowerBounds;
    private final RunChecks checks;
    private final Inputs inputs;

    record ConstructionList(List<ConstructionReply> items, int total) {}

    LowerBoundController(LowerBounds lowerBounds, RunChecks checks, Inputs inputs) {
        this.lowerBounds = lowerBounds;
        this.checks = checks;
        this.inputs = inputs;
    }

    @GetMapping("/constructions")
    @Operation(summary = "List the constructions")
    ConstructionList listConstructions() {
        return new ConstructionList(
                Constructions.all().stream().map(ConstructionReply::of).toList(),
                Constructions.all().size());
    }

    @PostMapping(consumes = MediaType.APPLICATION_JSON_VALUE)
    @Operation(summary = "Play a construction against a policy, and store it with its instance and simulation")
    @ApiResponse(responseCode = "201", description = "The stored play.")
    @ApiResponse(responseCode = "200", description = "An earlier play, with reuse=true.")
    ResponseEntity<LowerBoundReply> createLowerBound(
            @RequestBody LowerBoundRequest request,
            @Parameter(description = Replies.REUSE) @RequestParam(required = false) @Nullable Boolean reuse) {
        LowerBoundSetup setup = LowerBoundSetup.of(request, checks, inputs);
        String fingerprint = setup.fingerprint(reuse);
        Optional<StoredLowerBound> earlier = lowerBounds.documents.findSame(fingerprint);
        StoredLowerBound stored = earlier.orElseGet(() -> lowerBounds.create(setup, fingerprint));
        return Replies.at(
                earlier.isPresent() ? HttpStatus.OK : HttpStatus.CREATED,
                "/lower-bounds/" + stored.id(),
                LowerBoundReply.of(stored));
    }

    @GetMapping
    @Operation(summary = "List the lower bounds, newest first")
    Page<LowerBoundReply> listLowerBounds(@ParameterObject Paging paging, @ParameterObject Selection selection) {
        return lowerBounds.documents.page(paging, selection).map(LowerBoundReply::of);
    }

    @GetMapping("/{id}")
    @Operation(summary = "Get a lower bound")
    LowerBoundReply getLowerBound(@PathVariable String id) {
        return LowerBoundReply.of(lowerBounds.documents.get(id));
    }

    @PatchMapping(path = "/{id}", consumes = MediaType.APPLICATION_JSON_VALUE)
    @Operation(summary = "Rename a lower bound, or mark it as a step")
    LowerBoundReply changeLowerBound(@PathVariable String id, @RequestBody Changes changes) {
        return LowerBoundReply.of(lowerBounds.documents.change(id, changes));
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Delete a lower bound", description = "Its simulation and its instance stay.")
    void deleteLowerBound(@PathVariable String id) {
        lowerBounds.documents.delete(List.of(id), false);
    }

    @DeleteMapping
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Delete several lower bounds")
    void deleteLowerBounds(
            @Parameter(description = Selection.TO_DELETE) @RequestParam(required = false) @Nullable List<String> ids) {
        lowerBounds.documents.delete(Selection.checked(ids), false);
    }
}
