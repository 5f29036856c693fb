package org.flowtime.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import jakarta.annotation.Nonnull;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.commons.support.ReflectionSupport;
import org.openapitools.released.ApiClient;
import org.openapitools.released.ApiException;
import org.openapitools.released.api.AnalysisApi;
import org.openapitools.released.api.InstancesApi;
import org.openapitools.released.api.LowerBoundsApi;
import org.openapitools.released.api.PoliciesApi;
import org.openapitools.released.api.SimulationsApi;
import org.openapitools.released.api.SweepsApi;
import org.openapitools.released.model.ExactNumber;
import org.openapitools.released.model.Instance;
import org.openapitools.released.model.JobResult;
import org.openapitools.released.model.LowerBound;
import org.openapitools.released.model.LowerBoundRequest;
import org.openapitools.released.model.Policy;
import org.openapitools.released.model.Simulation;
import org.openapitools.released.model.SimulationRequest;
import org.openapitools.released.model.Sweep;
import org.openapitools.released.model.SweepPoint;
import org.openapitools.released.model.SweepRequest;

/** The Java client that the build generates from the API of the last release, on a store with one of everything. */
class ReleasedClientIT {
    private static final ApiClient CLIENT = new ApiClient();
    private static Service service;
    private static Api api;

    private final InstancesApi instances = new InstancesApi(CLIENT);
    private final SimulationsApi simulations = new SimulationsApi(CLIENT);
    private final SweepsApi sweeps = new SweepsApi(CLIENT);
    private final LowerBoundsApi lowerBounds = new LowerBoundsApi(CLIENT);

    @BeforeAll
    static void fillAStore(@TempDir Path folder) throws IOException {
        service = Service.start(folder);
        api = service.api();
        Specimens.store(api);
        CLIENT.updateBaseUri(api.url());
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    @Test
    void itReadsEveryInstanceWithItsJobs() throws ApiException {
        List<Instance> listed = whole(instances.listInstances(
                        InstancesApi.APIListInstancesRequest.newBuilder().build()))
                .getItems();

        assertThat(listed).extracting(Instance::getId).isEqualTo(stored("/instances"));
        assertThat(listed).extracting(Instance::getName).contains("log");
        for (Instance instance : listed) {
            assertThat(instances.getInstance(instance.getId())).isEqualTo(instance);
            assertThat(whole(instances.listInstanceJobs(instance.getId(), null, 100))
                            .getItems())
                    .hasSize(Math.min(100, instance.getJobCount()));
        }
    }

    @Test
    void itReadsEverySimulationWithItsJobsAndSchedules() throws ApiException {
        List<Simulation> listed = whole(simulations.listSimulations(
                        SimulationsApi.APIListSimulationsRequest.newBuilder().build()))
                .getItems();

        assertThat(listed).extracting(Simulation::getId).isEqualTo(stored("/simulations"));
        assertThat(listed).extracting(Simulation::getPolicy).contains("rr", "gittins", "rank(age / prediction)");
        assertThat(listed).extracting(Simulation::getName).contains("renamed");
        for (Simulation run : listed) {
            assertThat(simulations.getSimulation(run.getId())).isEqualTo(run);
            assertJobsAndSchedule(run, "policy", run.getTotalFlowTime());
            assertJobsAndSchedule(run, "optimum", run.getOptimalFlowTime());
            assertThat(whole(simulations.getBacklog(run.getId(), null, null, null))
                            .getItems())
                    .isNotEmpty();
        }
    }

    private void assertJobsAndSchedule(Simulation run, String side, double totalFlowTime) throws ApiException {
        List<JobResult> jobs = whole(simulations.listSimulationJobs(run.getId(), null, 10_000, null, null, side))
                .getItems();
        assertThat(jobs).hasSize(run.getJobCount());
        assertThat(jobs.stream().mapToDouble(JobResult::getFlowTime).sum())
                .as(run.getPolicy())
                .isCloseTo(totalFlowTime, withinPercentage(1e-7));
        assertThat(whole(simulations.getSchedule(run.getId(), null, null, side, 50))
                        .getItems())
                .isNotEmpty();
    }

    @Test
    void itReadsEverySweepWithItsPoints() throws ApiException {
        List<Sweep> listed = whole(sweeps.listSweeps(
                        SweepsApi.APIListSweepsRequest.newBuilder().build()))
                .getItems();

        assertThat(listed).extracting(Sweep::getId).isEqualTo(stored("/sweeps"));
        assertThat(listed).flatExtracting(Sweep::getPolicies).contains("rr", "rank(age)");
        for (Sweep sweep : listed) {
            assertThat(whole(sweeps.getSweep(sweep.getId(), null)).getPoints())
                    .extracting(SweepPoint::getRatio)
                    .isEqualTo(api.read("/sweeps/" + sweep.getId())
                            .get("points")
                            .valueStream()
                            .map(point -> point.get("ratio").asDouble())
                            .toList());
        }
    }

    @Test
    void itReadsEveryLowerBoundAndPolicy() throws ApiException {
        List<LowerBound> listed = whole(lowerBounds.listLowerBounds(
                        LowerBoundsApi.APIListLowerBoundsRequest.newBuilder().build()))
                .getItems();

        assertThat(listed).isNotEmpty().extracting(LowerBound::getId).isEqualTo(stored("/lower-bounds"));
        for (LowerBound bound : listed) {
            assertThat(whole(lowerBounds.getLowerBound(bound.getId())).getProvenRatio())
                    .isEqualTo(bound.getProvenRatio());
        }
        assertThat(whole(lowerBounds.listConstructions()).getItems()).isNotEmpty();
        assertThat(whole(new PoliciesApi(CLIENT).listPolicies()).getItems())
                .extracting(Policy::getName)
                .contains("srpt", "rr");
    }

    @Test
    void itCreatesAndDeletesAsBefore() throws ApiException {
        ExactNumber half = new ExactNumber("1/2");
        String instance = whole(instances.importInstance(InstancesApi.APIImportInstanceRequest.newBuilder()
                        ._file(Project.ROOT.resolve("examples/three-jobs.json").toFile())
                        .build()))
                .getId();

        Simulation run = whole(simulations.createSimulation(
                new SimulationRequest().instanceId(instance).alpha(half), null));
        assertThat(run.getRatioExact()).isEqualTo("26/23");
        assertThat(whole(new AnalysisApi(CLIENT).getAnalysis(run.getId(), "32")).getOptimal())
                .containsExactly("1", "3");

        String sweep = whole(sweeps.createSweep(
                        new SweepRequest().instanceId(instance).addAlphasItem(half), null))
                .getId();
        assertThat(sweeps.getSweep(sweep, 60.0).getPoints())
                .extracting(SweepPoint::getRatio)
                .containsExactly(run.getRatio());

        LowerBoundRequest play =
                new LowerBoundRequest().construction("phases").alpha(half).k(2L).fillers(10L);
        assertThat(whole(lowerBounds.createLowerBound(play, null)).getProvenRatioExact())
                .isEqualTo("5/3");

        sweeps.deleteSweep(sweep);
        simulations.deleteSimulation(run.getId(), null);
        instances.deleteInstance(instance, null);
        assertThat(stored("/instances")).doesNotContain(instance);
    }

    private static List<String> stored(String kind) {
        return Api.column(api.read(kind).get("items"), "id");
    }

    /** The client reads an absent field as null, even where its callers were promised a value. */
    private static <T> T whole(T reply) {
        if (reply instanceof List<?> items) {
            items.forEach(ReleasedClientIT::whole);
        } else if (reply != null && reply.getClass().getPackage().equals(Simulation.class.getPackage())) {
            for (Method getter : reply.getClass().getMethods()) {
                if (getter.isAnnotationPresent(Nonnull.class)) {
                    assertThat(whole(ReflectionSupport.invokeMethod(getter, reply)))
                            .as("%s", getter)
                            .isNotNull();
                } else if (getter.isAnnotationPresent(jakarta.annotation.Nullable.class)) {
                    whole(ReflectionSupport.invokeMethod(getter, reply));
                }
            }
        }
        return reply;
    }
}
