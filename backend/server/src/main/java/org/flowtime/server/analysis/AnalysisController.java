package org.flowtime.server.analysis;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.flowtime.analysis.Analyser;
import org.flowtime.analysis.Analysis;
import org.flowtime.analysis.Dot;
import org.flowtime.model.Limits;
import org.flowtime.model.Rational;
import org.flowtime.server.capacity.Capacity;
import org.flowtime.server.simulation.Simulations;
import org.flowtime.server.web.Inputs;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Analysis", description = "The paper's proof, built and checked on a run.")
class AnalysisController {
    private static final String TIME =
            "A number or a fraction. Defaults to the first moment of the peak backlog ratio.";
    private static final long BYTES_PER_PAIR_OF_JOBS = 1200;

    private final Simulations simulations;
    private final Capacity capacity;
    private final Inputs inputs;
    private final Limits limits;

    AnalysisController(Simulations simulations, Capacity capacity, Inputs inputs, Limits limits) {
        this.simulations = simulations;
        this.capacity = capacity;
        this.inputs = inputs;
        this.limits = limits;
    }

    @GetMapping("/simulations/{id}/analysis")
    @Operation(
            summary = "Build the borrow graph at one time, and check the paper's claims",
            description = "For a run of alpha-clairvoyant with 0 < alpha < 1, true signals and speed 1.")
    AnalysisReply getAnalysis(
            @PathVariable String id,
            @Parameter(description = TIME) @RequestParam(required = false) @Nullable String time) {
        Simulations.Opened opened = simulations.open(id);
        return AnalysisReply.of(analyse(opened, time), opened.ids());
    }

    @GetMapping("/simulations/{id}/analysis.dot")
    @Operation(summary = "Export the borrow graph for Graphviz")
    @ApiResponse(
            responseCode = "200",
            description = "The graph.",
            content = @Content(mediaType = "text/vnd.graphviz", schema = @Schema(type = "string")))
    void exportAnalysis(
            @PathVariable String id,
            @Parameter(description = TIME) @RequestParam(required = false) @Nullable String time,
            HttpServletResponse response)
            throws IOException {
        Simulations.Opened opened = simulations.open(id);
        String dot = Dot.of(analyse(opened, time), opened.ids());
        response.setContentType("text/vnd.graphviz;charset=UTF-8");
        response.getOutputStream().write(dot.getBytes(StandardCharsets.UTF_8));
    }

    private Analysis analyse(Simulations.Opened opened, @Nullable String time) {
        Rational moment = inputs.optionalNumber("time", Inputs.blankToNull(time));
        long jobs = Math.min(opened.stored().jobCount(), limits.analysisJobs());
        capacity.admit(
                jobs * jobs * BYTES_PER_PAIR_OF_JOBS + (long) opened.stored().jobCount() * Capacity.BYTES_PER_JOB);
        Analyser analyser = new Analyser(opened.simulator(), opened.run(), limits);
        return moment == null ? analyser.atPeak() : analyser.at(moment);
    }
}
