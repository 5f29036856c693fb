package org.flowtime.server.queue;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Optional;
import org.flowtime.server.web.Changes;
import org.flowtime.server.web.Page;
import org.flowtime.server.web.Paging;
import org.flowtime.server.web.Replies;
import org.flowtime.server.web.Selection;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springdoc.core.customizers.GlobalOperationCustomizer;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.method.HandlerMethod;

/**
 * The routes that every kind of queued work has. In their descriptions, {@code {kind}} and {@code {kinds}} stand for its name.
 *
 * @param <P> what is stored of a request
 * @param <V> the reply
 */
public abstract class QueuedController<P extends WorkPlan, V> {
    private static final String WAIT = "Answer when it ends, or after this many seconds: at most 60. Default 0.";
    private static final String UNLESS_FOLLOWED =
            "With true, it goes on if a request with wait for it is open, or was within the last 2 seconds.";

    private final String plural;
    private final UnitStore<P, ?> store;
    private final WorkQueue queue;

    protected QueuedController(String plural, UnitStore<P, ?> store, WorkQueue queue) {
        this.plural = plural;
        this.store = store;
        this.queue = queue;
    }

    protected abstract V reply(P plan, Progress progress, boolean withResults);

    /** Queues a plan, unless one with this fingerprint was queued earlier and not stopped. {@code insert} stores it. */
    protected ResponseEntity<V> submit(P plan, @Nullable String fingerprint, Runnable insert) {
        Optional<P> earlier = store.findSame(fingerprint);
        if (earlier.isPresent()) {
            return Replies.at(HttpStatus.OK, "/" + plural + "/" + earlier.get().id(), report(earlier.get(), true));
        }
        queue.submit(store, plan, insert);
        return Replies.at(HttpStatus.ACCEPTED, "/" + plural + "/" + plan.id(), reply(plan, Progress.NEW, true));
    }

    /** The status is read first, so work that is called done has all its results. */
    protected V report(P plan, boolean withResults) {
        return reply(plan, store.progress(plan.id()), withResults);
    }

    @GetMapping
    @Operation(operationId = "list{Kinds}", summary = "List the {kinds}, newest first, without their results")
    Page<V> list(@ParameterObject Paging paging, @ParameterObject Selection selection) {
        return store.plans.page(paging, selection).map(plan -> report(plan, false));
    }

    @GetMapping("/{id}")
    @Operation(operationId = "get{Kind}", summary = "Get a {kind} and its results so far")
    V get(
            @PathVariable String id,
            @Parameter(description = WAIT, schema = @Schema(type = "number", format = "double"))
                    @RequestParam(required = false)
                    @Nullable
                    String wait)
            throws InterruptedException {
        return report(queue.await(store, id, wait), true);
    }

    @PostMapping("/{id}/cancel")
    @Operation(operationId = "cancel{Kind}", summary = "Stop a {kind} unless it has ended, and keep its results")
    V cancel(
            @PathVariable String id,
            @Parameter(description = UNLESS_FOLLOWED) @RequestParam(required = false) @Nullable
                    Boolean unlessFollowed) {
        return report(queue.cancel(store, id, unlessFollowed), true);
    }

    @PatchMapping(path = "/{id}", consumes = MediaType.APPLICATION_JSON_VALUE)
    @Operation(
            operationId = "change{Kind}",
            summary = "Rename a {kind}, or mark it as a step",
            description = "The reply leaves the results out.")
    V change(@PathVariable String id, @RequestBody Changes changes) {
        return report(store.plans.change(id, changes), false);
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(
            operationId = "delete{Kind}",
            summary = "Stop and delete a {kind}",
            description = "The instances and simulations that it refers to stay.")
    void delete(@PathVariable String id) {
        store.plans.delete(List.of(id), false);
    }

    @DeleteMapping
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(operationId = "delete{Kinds}", summary = "Stop and delete several {kinds}")
    void deleteAll(
            @Parameter(description = Selection.TO_DELETE) @RequestParam(required = false) @Nullable List<String> ids) {
        store.plans.delete(Selection.checked(ids), false);
    }

    /** Generated clients name their methods after the operations. */
    @Component
    static class OperationNames implements GlobalOperationCustomizer {
        @Override
        public io.swagger.v3.oas.models.Operation customize(
                io.swagger.v3.oas.models.Operation operation, HandlerMethod method) {
            if (method.createWithResolvedBean().getBean() instanceof QueuedController<?, ?> controller) {
                operation.setOperationId(controller.named(operation.getOperationId()));
                operation.setSummary(controller.named(operation.getSummary()));
            }
            return operation;
        }
    }

    private String named(String text) {
        return text.replace("{kind}", store.kind)
                .replace("{kinds}", plural)
                .replace("{Kind}", StringUtils.capitalize(store.kind))
                .replace("{Kinds}", StringUtils.capitalize(plural));
    }
}
