package org.flowtime.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.openapitools.client.ApiClient;
import org.openapitools.client.ApiException;
import org.openapitools.client.api.AnalysisApi;
import org.openapitools.client.api.InstancesApi;
import org.openapitools.client.api.LowerBoundsApi;
import org.openapitools.client.api.PoliciesApi;
import org.openapitools.client.api.SearchesApi;
import org.openapitools.client.api.SimulationsApi;
import org.openapitools.client.api.SweepsApi;
import org.openapitools.client.api.TheoryApi;
import org.openapitools.client.model.ExactNumber;
import org.openapitools.client.model.Finding;
import org.openapitools.client.model.FormulaRequest;
import org.openapitools.client.model.JobRequest;
import org.openapitools.client.model.LowerBoundRequest;
import org.openapitools.client.model.Problem;
import org.openapitools.client.model.Search;
import org.openapitools.client.model.SearchRequest;
import org.openapitools.client.model.SeriesRequest;
import org.openapitools.client.model.Simulation;
import org.openapitools.client.model.SimulationRequest;
import org.openapitools.client.model.SweepPoint;
import org.openapitools.client.model.SweepRequest;
import org.openapitools.client.model.Variation;
import org.openapitools.client.model.WorkloadRequest;
import tools.jackson.databind.node.ObjectNode;

/** Uses the clients that the build generates from docs/openapi.json. */
class ClientsIT {
    private final Api api = Api.shared();
    private final ApiClient client = new ApiClient();

    ClientsIT() {
        client.updateBaseUri(api.url());
    }

    @Test
    void theJavaClientDoesEverything() throws ApiException {
        String instance = new InstancesApi(client)
                .importInstance(InstancesApi.APIImportInstanceRequest.newBuilder()
                        ._file(Project.ROOT.resolve("examples/three-jobs.json").toFile())
                        .build())
                .getId();
        SimulationsApi simulations = new SimulationsApi(client);
        SimulationRequest request = new SimulationRequest().instanceId(instance);
        assertThat(simulations
                        .createSimulation(request.alpha(new ExactNumber("1/3")), null)
                        .getAlphaExact())
                .isEqualTo("1/3");
        Simulation run = simulations.createSimulation(request.alpha(new ExactNumber(new BigDecimal("0.5"))), null);
        assertThat(run.getRatioExact()).isEqualTo("26/23");

        SweepsApi sweeps = new SweepsApi(client);
        String sweep = sweeps.createSweep(
                        new SweepRequest().instanceId(instance).addAlphasItem(new ExactNumber("1/2")), null)
                .getId();
        assertThat(sweeps.getSweep(sweep, 60.0).getPoints())
                .extracting(SweepPoint::getRatio)
                .containsExactly(run.getRatio());

        LowerBoundRequest play = new LowerBoundRequest()
                .construction("phases")
                .alpha(new ExactNumber("1/2"))
                .k(2L)
                .fillers(10L);
        assertThat(new LowerBoundsApi(client).createLowerBound(play, null).getProvenRatioExact())
                .isEqualTo("5/3");
        assertThat(new AnalysisApi(client).getAnalysis(run.getId(), "32").getOptimal())
                .containsExactly("1", "3");
    }

    @Test
    void theJavaClientChecksAFormulaAndRunsItOnMachines() throws ApiException {
        PoliciesApi policies = new PoliciesApi(client);
        assertThat(policies.checkFormula(new FormulaRequest().formula("rank(size - age)"))
                        .getPolicy()
                        .getKnows())
                .isEqualTo("sizes");
        assertThat(policies.checkFormula(new FormulaRequest().formula("rank(agee)"))
                        .getProblem()
                        .getPosition())
                .isEqualTo(6);

        SimulationsApi simulations = new SimulationsApi(client);
        List<JobRequest> equalJobs = Collections.nCopies(3, job(BigDecimal.ZERO, BigDecimal.valueOf(2)));
        Simulation run = simulations.createSimulation(
                new SimulationRequest().jobs(equalJobs).policy("rank(age)").machines(2L), null);

        // All three end at 3, where SRPT ends them at 2, 2 and 4.
        assertThat(run.getRatioExact()).isEqualTo("9/8");
        assertThat(run.getMachines()).isEqualTo(2);
        assertThat(simulations
                        .getSchedule(run.getId(), null, null, null, null)
                        .getItems()
                        .get(0)
                        .getRatesExact())
                .containsExactly("2/3", "2/3", "2/3");
    }

    @Test
    void theJavaClientSearchesAndReplaysTheFinding() throws ApiException {
        SearchesApi searches = new SearchesApi(client);
        String id = searches.createSearch(
                        new SearchRequest().policy("ps").addJobCountsItem(2L).effort(2000L), null)
                .getId();

        Search search = searches.getSearch(id, 60.0);

        assertThat(search.getStatus()).isEqualTo("done");
        Finding finding = search.getFindings().get(0);
        assertThat(finding.getRatioExact()).isEqualTo("4/3");
        SimulationRequest replay = new SimulationRequest().policy("ps");
        finding.getJobs().forEach(found -> replay.addJobsItem(job(found.getRelease(), found.getSize())));
        assertThat(new SimulationsApi(client).createSimulation(replay, null).getRatioExact())
                .isEqualTo("4/3");
    }

    @Test
    void theJavaClientVariesASweepAndAsksTheTheory() throws ApiException {
        SweepRequest request = new SweepRequest()
                .workload(new WorkloadRequest().jobCount(200L))
                .addSeriesItem(new SeriesRequest().policy("ps").label("shared"))
                .addSeriesItem(
                        new SeriesRequest().policy("rank(k * age)").putParametersItem("k", new ExactNumber("1/3")))
                .addVaryItem(new Variation()
                        .name("load")
                        .addValuesItem(new ExactNumber("1/2"))
                        .addValuesItem(new ExactNumber(new BigDecimal("0.75"))));
        SweepsApi sweeps = new SweepsApi(client);

        assertThat(sweeps.getSweep(sweeps.createSweep(request, null).getId(), 60.0)
                        .getPoints())
                .filteredOn(point -> point.getLabel().equals("shared"))
                .extracting(point -> point.getSettingsExact().get("load"))
                .containsExactly("1/2", "3/4");
        // On exponential sizes, every policy that knows no size has the mean 1 / (1 - load).
        assertThat(new TheoryApi(client).computeTheory(request).getPoints())
                .extracting(point -> Math.round(100 * point.getTheoryMeanFlowTime()))
                .containsExactly(200L, 200L, 400L, 400L);
    }

    @Test
    void theJavaClientRunsWideJobs() throws ApiException {
        SimulationsApi simulations = new SimulationsApi(client);
        List<JobRequest> jobs =
                Collections.nCopies(2, job(BigDecimal.ZERO, BigDecimal.ONE).width(new ExactNumber("2")));

        Simulation run = simulations.createSimulation(
                new SimulationRequest()
                        .jobs(jobs)
                        .policy("backfill(size)")
                        .machines(3L)
                        .wide(true)
                        .switchCost(new ExactNumber("1/2")),
                null);

        assertThat(run.getTotalFlowTimeExact()).isEqualTo("9/2");
        assertThat(run.getWide()).isTrue();
        assertThat(simulations
                        .getSchedule(run.getId(), null, null, null, null)
                        .getItems()
                        .get(0)
                        .getWidths())
                .containsExactly(2);
    }

    private static JobRequest job(BigDecimal release, BigDecimal size) {
        return new JobRequest().release(new ExactNumber(release)).size(new ExactNumber(size));
    }

    @Test
    void theJavaClientReadsAnError() throws IOException {
        ApiException refusal = catchThrowableOfType(
                ApiException.class,
                () -> new SimulationsApi(client)
                        .createSimulation(
                                new SimulationRequest().instanceId("none").policy("unheard-of"), null));

        Problem problem = client.getObjectMapper().readValue(refusal.getResponseBody(), Problem.class);
        assertThat(problem.getStatus()).isEqualTo(400);
        assertThat(problem.getErrors().get(0).getField()).isEqualTo("policy");
    }

    @Test
    void theJavaClientReadsAReplyOfALaterRelease() throws IOException {
        ObjectNode reply = (ObjectNode) api.create("/simulations", "{" + Api.THREE_JOBS + ", 'alpha': 0.5}");
        reply.put("policy", "a-later-policy").putObject("aLaterField").put("value", 1);

        Simulation run = client.getObjectMapper().readValue(reply.toString(), Simulation.class);

        assertThat(run.getPolicy()).isEqualTo("a-later-policy");
        assertThat(run.getRatioExact()).isEqualTo("26/23");
    }

    @Test
    void theTypeScriptClientDoesTheSame() throws Exception {
        String node = Project.program("node");
        Path compiler = Project.ROOT.resolve("node_modules/.bin/tsc");
        assumeTrue(Files.exists(compiler), "Skipped: run npm ci to get the TypeScript compiler.");
        Path folder = Project.TARGET.resolve("typescript-client");
        Files.copy(
                Project.RESOURCES.resolve("use-client.ts"),
                folder.resolve("use-client.ts"),
                StandardCopyOption.REPLACE_EXISTING);
        Project.run(
                folder,
                compiler.toString(),
                "--strict",
                "--module",
                "commonjs",
                "--target",
                "es2022",
                "--outDir",
                "out",
                "use-client.ts");

        String printed =
                Project.run(folder, node, "-e", "require('./out/use-client.js').use(process.argv[1])", api.url());

        assertThat(printed.lines())
                .containsExactly(
                        "3 jobs",
                        "1/3",
                        "26/23 a-later-policy",
                        "done 1.130",
                        "5/3",
                        "1,3",
                        "6",
                        "9/8 on 2 at 2/3,2/3,2/3",
                        "done 4/3 4/3",
                        "9/2 true",
                        "shared 1/2,shared 3/4",
                        "2.00,4.00",
                        "400 alpha");
    }
}
