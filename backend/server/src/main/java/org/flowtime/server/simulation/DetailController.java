package org.flowtime.server.simulation;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.Window;
import org.flowtime.policy.Formulas;
import org.flowtime.server.capacity.Capacity;
import org.flowtime.server.transfer.CsvReply;
import org.flowtime.server.transfer.Downloads;
import org.flowtime.server.web.Inputs;
import org.flowtime.server.web.Page;
import org.flowtime.server.web.Paging;
import org.flowtime.simulation.Arithmetic;
import org.flowtime.simulation.JobResult;
import org.flowtime.simulation.RunSpec;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** What a stored run did, job by job and moment by moment. */
@RestController
@RequestMapping("/simulations/{id}")
@Tag(name = "Simulations")
class DetailController {

    /** Without the baseline and the kernel's queue, and for a schedule without the results. */
    private static final int BYTES_PER_JOB_WHILE_EXPORTING = 64;

    private final Simulations simulations;
    private final Downloads downloads;
    private final Capacity capacity;
    private final Inputs inputs;

    record Times(
            @Parameter(description = "The start of the window, as a number or a fraction.") @Nullable
            String from,

            @Parameter(description = "The end of the window.") @Nullable
            String to) {}

    record Side(
            @Parameter(
                    description =
                            "policy (default) or optimum, which stands for the baseline: SRPT on the same machines, or the policy in against.")
            @Nullable
            String of) {
        boolean wantsOptimum() {
            if (of != null && !of.equals("policy") && !of.equals("optimum")) {
                throw new InvalidInputException("of", "Use one of: policy, optimum.");
            }
            return "optimum".equals(of);
        }
    }

    DetailController(Simulations simulations, Downloads downloads, Capacity capacity, Inputs inputs) {
        this.downloads = downloads;
        this.simulations = simulations;
        this.capacity = capacity;
        this.inputs = inputs;
    }

    @GetMapping("/jobs")
    @Operation(
            summary = "List what happened to each job, in input order",
            description = "With a window, only the jobs that are unfinished at some time in it.")
    Page<JobResultReply> listSimulationJobs(
            @PathVariable String id,
            @ParameterObject Paging paging,
            @ParameterObject Times times,
            @ParameterObject Side side) {
        Window window = inputs.window(times.from(), times.to());
        Simulations.Opened opened = side.wantsOptimum() ? simulations.open(id).optimum() : simulations.open(id);
        if (window.equals(Window.ALL)) {
            return paging.of(opened.stored().jobCount(), JobResultReply.allOf(opened));
        }
        IntFunction<Optional<JobResult>> results = opened.run().jobResults(window);
        IntFunction<JobResultReply> jobs =
                JobResultReply.allOf(opened, position -> results.apply(position).orElseThrow());
        int[] alive = IntStream.range(0, opened.stored().jobCount())
                .filter(position -> results.apply(position).isPresent())
                .toArray();
        return paging.of(alive.length, index -> jobs.apply(alive[index]));
    }

    @GetMapping("/jobs.csv")
    @CsvReply
    @Operation(summary = "Export what happened to each job")
    void exportSimulationJobs(@PathVariable String id, HttpServletResponse response) throws IOException {
        int jobCount = simulations.documents.get(id).jobCount();
        downloads.sendJobs(response, jobCount, () -> {
            Simulations.Opened opened = simulations.open(id);
            IntFunction<JobResultReply> jobs = JobResultReply.allOf(opened);
            keepOnlyWhatExportingNeeds(opened);
            return new Downloads.Table(JobsCsv.COLUMNS, jobCount, position -> JobsCsv.cells(jobs.apply(position)));
        });
    }

    private void keepOnlyWhatExportingNeeds(Simulations.Opened opened) {
        if (opened.run().arithmetic() == Arithmetic.FAST) {
            capacity.shrinkTo((long) opened.stored().jobCount() * BYTES_PER_JOB_WHILE_EXPORTING);
        }
    }

    @GetMapping("/schedule")
    @Operation(summary = "Get a schedule, cut to a window")
    ScheduleReply getSchedule(
            @PathVariable String id,
            @ParameterObject Times times,
            @ParameterObject Side side,
            @Parameter(
                            description =
                                    "The most pieces to give, but pieces with the same span stay together. Default and at most 10,000.")
                    @RequestParam(required = false)
                    @Nullable
                    Integer limit) {
        Window window = inputs.window(times.from(), times.to());
        int most = Inputs.inRange("limit", requireNonNullElse(limit, Paging.MOST), 1, Paging.MOST);
        return ScheduleReply.of(simulations.open(id), side.wantsOptimum(), window, most);
    }

    @GetMapping("/schedule.csv")
    @CsvReply
    @Operation(
            summary = "Export a schedule",
            description =
                    "A piece's jobs are separated by spaces; an id with a space or a quote is written as a JSON string.")
    void exportSchedule(
            @PathVariable String id,
            @ParameterObject Times times,
            @ParameterObject Side side,
            HttpServletResponse response)
            throws IOException {
        Window window = inputs.window(times.from(), times.to());
        boolean optimum = side.wantsOptimum();
        RunSpec spec = RunSpec.fromFields(simulations.documents.get(id).run());
        ScheduleCsv csv = new ScheduleCsv(spec.machines() > 1
                || spec.involvesDispatcher()
                || Formulas.isFormula(optimum ? spec.baseline() : spec.policy()));
        downloads.stream(response, "schedule", csv.columns(), () -> {
            Simulations.Opened opened = simulations.open(id);
            keepOnlyWhatExportingNeeds(opened);
            return table -> ScheduleReply.stream(opened, optimum, window, piece -> {
                table.row(csv.cells(piece, opened.ids()));
                return true;
            });
        });
    }

    @GetMapping("/backlog")
    @Operation(
            summary = "Get both backlogs over time",
            description = "Thinning keeps the peaks of each backlog and of their ratio.")
    BacklogReply getBacklog(
            @PathVariable String id,
            @ParameterObject Times times,
            @Parameter(description = "The most steps to give. Default 2,000, at most 100,000.")
                    @RequestParam(required = false)
                    @Nullable
                    Integer points) {
        Window window = inputs.window(times.from(), times.to());
        int most = Inputs.inRange("points", requireNonNullElse(points, 2000), 1, 100_000);
        return BacklogReply.of(simulations.open(id).run(), window, most);
    }

    @GetMapping("/profile")
    @Operation(
            summary = "Get the flow time and slowdown by size, and the tail of the flow times",
            description =
                    "Both for the policy and, in the fields named optimal, for the baseline. The jobs of the warm-up are left out.")
    ProfileReply getProfile(@PathVariable String id) {
        return ProfileReply.of(simulations.open(id).run().profile());
    }
}
