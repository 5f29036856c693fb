package org.flowtime.server.search;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.flowtime.server.queue.Progress;
import org.flowtime.server.queue.QueuedController;
import org.flowtime.server.queue.WorkQueue;
import org.flowtime.server.web.Replies;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/searches")
@Tag(name = "Searches", description = "The instances on which a policy does worst.")
class SearchController extends QueuedController<SearchPlan, SearchReply> {
    private final SearchPlanner planner;
    private final SearchStore store;

    SearchController(SearchPlanner planner, SearchStore store, WorkQueue queue) {
        super("searches", store, queue);
        this.planner = planner;
        this.store = store;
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
        return submit(plan, fingerprint, () -> store.plans.insert(plan.id(), fingerprint, plan));
    }

    @Override
    protected SearchReply reply(SearchPlan plan, Progress progress, boolean withResults) {
        return SearchReply.of(plan, progress, withResults ? store.records(plan.id()) : null);
    }
}
