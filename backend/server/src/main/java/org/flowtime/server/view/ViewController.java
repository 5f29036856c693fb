package org.flowtime.server.view;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Instant;
import java.util.List;
import java.util.regex.Pattern;
import org.flowtime.model.InvalidInputException;
import org.flowtime.server.store.Database;
import org.flowtime.server.store.DocumentFormat;
import org.flowtime.server.store.Documents;
import org.flowtime.server.store.Scratch;
import org.flowtime.server.web.Changes;
import org.flowtime.server.web.Inputs;
import org.flowtime.server.web.Page;
import org.flowtime.server.web.Paging;
import org.flowtime.server.web.Problem;
import org.flowtime.server.web.ProblemException;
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
@RequestMapping("/views")
@Tag(name = "Views", description = "Saved states of the dashboard.")
class ViewController {
    private static final Pattern FRAGMENT = Pattern.compile("#/[!-~]*");
    private static final int MOST_USES = 100;

    private final Database database;
    private final Documents<ViewReply> views;

    @Schema(example = """
    {"name": "Two quanta", "fragment": "#/schedule?policy=rr&quantum=2,4"}""")
    record ViewRequest(
            @Nullable String name,

            @Schema(description = "The end of the dashboard's address, from its #.")
            String fragment,

            @Schema(
                    description =
                            "The ids of up to 100 stored resources that it shows. None is purged while the view exists.")
            @Nullable
            List<String> uses) {}

    @Schema(name = "View")
    record ViewReply(String id, Instant createdAt, @Nullable String name, String fragment, List<String> uses) {}

    ViewController(Database database) {
        this.database = database;
        this.views = database.documents("saved_view", "view", new DocumentFormat<>(ViewReply.class, List.of()));
    }

    @PostMapping(consumes = MediaType.APPLICATION_JSON_VALUE)
    @Operation(summary = "Save a view")
    @ApiResponse(responseCode = "201", description = "The saved view.")
    ResponseEntity<ViewReply> createView(@RequestBody ViewRequest request) {
        if (!FRAGMENT.matcher(requireNonNullElse(request.fragment(), "")).matches()) {
            throw new InvalidInputException(
                    "fragment",
                    "Give the end of the dashboard's address, percent-encoded, such as #/compare?load=0.9.");
        }
        List<String> uses = Inputs.each("uses", request.uses(), id -> requireNonNullElse(id, ""));
        if (uses.size() > MOST_USES) {
            throw new InvalidInputException("uses", "A view uses at most " + MOST_USES + " stored resources.");
        }
        ViewReply view =
                new ViewReply(Replies.newId(), Replies.now(), Inputs.name(request.name()), request.fragment(), uses);
        database.write(() -> {
            views.insert(view.id(), null, view);
            uses.stream().sorted().forEach(used -> keep(used, view.id()));
        });
        return Replies.at(HttpStatus.CREATED, "/views/" + view.id(), view);
    }

    private void keep(String used, String viewId) {
        if (!Scratch.renewIfStored(database, used)) {
            throw new ProblemException(Problem.of(
                    HttpStatus.NOT_FOUND,
                    "uses",
                    "Nothing is stored under the id " + InvalidInputException.quote(used) + "."));
        }
        database.sql("INSERT INTO saved_view_use (used_id, view_id) VALUES (?, ?)")
                .params(used, viewId)
                .update();
    }

    @GetMapping
    @Operation(summary = "List the saved views, newest first")
    Page<ViewReply> listViews(@ParameterObject Paging paging, @ParameterObject Selection selection) {
        return views.page(paging, selection);
    }

    @GetMapping("/{id}")
    @Operation(summary = "Get a saved view")
    ViewReply getView(@PathVariable String id) {
        return views.get(id);
    }

    @PatchMapping(path = "/{id}", consumes = MediaType.APPLICATION_JSON_VALUE)
    @Operation(summary = "Rename a saved view")
    ViewReply changeView(@PathVariable String id, @RequestBody Changes changes) {
        return views.change(id, changes);
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Delete a saved view", description = "What it uses stays, but scratch can then be purged.")
    void deleteView(@PathVariable String id) {
        views.delete(List.of(id), false);
    }

    @DeleteMapping
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Delete several saved views")
    void deleteViews(
            @Parameter(description = Selection.TO_DELETE) @RequestParam(required = false) @Nullable List<String> ids) {
        views.delete(Selection.checked(ids), false);
    }
}
