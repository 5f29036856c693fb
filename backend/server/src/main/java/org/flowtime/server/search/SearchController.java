package org.flowtime.server.search;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.flowtime.server.queue.Progress;
import org.flowtime.server.queue.WorkQueue;
import org.flowtime.server.web.Changes;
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
@RequestMapping("/searches")
@Tag(name = "Searches", description = "The instances on which a policy does worst.")
class SearchController {
    private final SearchPlanner planner;
    private final SearchStore store;
    private final WorkQueue queue;

    SearchController(SearchPlanner planner, SearchStore store, WorkQueue queue) {
        this.planner = planner;
        this.store = store;
        this.queue = queue;
    }

    @PostMapping(consumes = MediaType.APPLICATION_JSON_VALUE)
    @Operation(summary = "Queue a search for a policy's worst cases")
    @ApiResponse(responseCode = "202", description = "The queued search.")
    @ApiResponse(responseCode = "200", description = "An earlier search that was not stopped, with reuse=true.")
    ResponseEntity<SearchReply> createSearch(
            @RequestBody SearchRequest request,
            @Parameter(description = Replies.REUSE) @RequestParam(required = false) @Nullable Boolean reuse) {
        SearchPlan plan = planner.plan(request);
        String fingerprint = plan.fingerprint(reuse);
        Optional<SearchReply> earlier = store.findSame(fingerprint).map(this::report);
        SearchReply reply = earlier.orElseGet(() -> submit(plan, fingerprint));
        return Replies.at(earlier.isPresent() ? HttpStatus.OK : HttpStatus.ACCEPTED, "/searches/" + reply.id(), reply);
    }

    private SearchReply submit(SearchPlan plan, @Nullable String fingerprint) {
        long[] workOfRestart = IntStream.range(0, plan.targets().size())
                .mapToObj(plan::searchFor)
                .mapToLong(search -> search.work() / search.restarts())
                .toArray();
        queue.submit(
                store,
                () -> store.plans.insert(plan.id(), fingerprint, plan),
                plan.units(),
                unit -> workOfRestart[plan.targetOf(unit.first())]);
        return SearchReply.of(plan, Progress.NEW, List.of());
    }

    /** The status is read first, so a search that is called done has its final findings. */
    private SearchReply report(SearchPlan plan) {
        Progress progress = store.progress(plan.id());
        return SearchReply.of(plan, progress, store.records(plan.id()));
    }

    @GetMapping
    @Operation(summary = "List the searches, newest first, without their findings")
    Page<SearchReply> listSearches(@ParameterObject Paging paging, @ParameterObject Selection selection) {
        return store.plans.page(paging, selection).map(this::withoutFindings);
    }

    private SearchReply withoutFindings(SearchPlan plan) {
        return SearchReply.of(plan, store.progress(plan.id()), null);
    }

    @GetMapping("/{id}")
    @Operation(summary = "Get a search and its findings so far")
    SearchReply getSearch(
            @PathVariable String id,
            @Parameter(description = WorkQueue.WAIT, schema = @Schema(type = "number", format = "double"))
                    @RequestParam(required = false)
                    @Nullable
                    String wait)
            throws InterruptedException {
        return report(queue.await(store, id, wait));
    }

    @PostMapping("/{id}/cancel")
    @Operation(
            summary = "Stop a search, and keep its findings",
            description = "A search that has ended stays as it is.")
    SearchReply cancelSearch(
            @PathVariable String id,
            @Parameter(description = WorkQueue.UNLESS_FOLLOWED) @RequestParam(required = false) @Nullable
                    Boolean unlessFollowed) {
        return report(queue.cancel(store, id, unlessFollowed));
    }

    @PatchMapping(path = "/{id}", consumes = MediaType.APPLICATION_JSON_VALUE)
    @Operation(summary = "Rename a search, or mark it as a step", description = "The reply leaves the findings out.")
    SearchReply changeSearch(@PathVariable String id, @RequestBody Changes changes) {
        return withoutFindings(store.plans.change(id, changes));
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Stop and delete a search", description = "The simulations of its findings stay.")
    void deleteSearch(@PathVariable String id) {
        store.plans.delete(List.of(id), false);
    }

    @DeleteMapping
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Stop and delete several searches")
    void deleteSearches(
            @Parameter(description = Selection.TO_DELETE) @RequestParam(required = false) @Nullable List<String> ids) {
        store.plans.delete(Selection.checked(ids), false);
    }
}
