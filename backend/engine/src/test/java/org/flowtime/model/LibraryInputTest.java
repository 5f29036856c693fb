package org.flowtime.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.flowtime.Samples;
import org.flowtime.exact.Decision;
import org.flowtime.exact.ExactRun;
import org.flowtime.exact.JobView;
import org.flowtime.exact.Knowledge;
import org.flowtime.exact.Scheduler;
import org.flowtime.fast.FastRun;
import org.flowtime.fast.Kernel;
import org.flowtime.fast.Timeline;
import org.flowtime.policy.Options;
import org.flowtime.policy.Policies;
import org.flowtime.simulation.Simulator;
import org.flowtime.workload.Arrivals;
import org.flowtime.workload.SizeDistributions;
import org.flowtime.workload.Workload;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The engine checks what a library user hands it, as the service checks a request. */
class LibraryInputTest {
    private static final Reason REASON = new Reason("any", "Any job.");

    private final Instance two = Samples.jobs("0,3 0,6");

    private static Column column(double... values) {
        return Column.wrapping(values);
    }

    private static String fieldAtFault(Runnable call) {
        return catchThrowableOfType(InvalidInputException.class, call::run).field();
    }

    @ParameterizedTest
    @ValueSource(doubles = {-5, 0})
    void aSizeMustBeAboveZero(double size) {
        assertThat(fieldAtFault(() -> Instance.of(column(0, 1), column(2, size))))
                .isEqualTo("jobs[1].size");
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY})
    void aNumberMustBeFinite(double value) {
        assertThat(fieldAtFault(() -> column(1, value))).isEqualTo("values[1]");
    }

    @Test
    void anAttributeMustFitItsJobsAndItsRange() {
        assertThat(fieldAtFault(() -> two.withPredictions(column(1)))).isEqualTo("prediction");
        assertThat(fieldAtFault(() -> two.withPredictions(column(1, -1)))).isEqualTo("jobs[1].prediction");
        assertThat(fieldAtFault(() -> two.withSignalFractions(column(1.5, 0)))).isEqualTo("jobs[0].signalAt");
    }

    @Test
    void aPredictionModelIsHeldToTheSameRange() {
        Options options = Options.DEFAULT.withPredictions((sizes, seed) -> column(1, -1));

        assertThat(fieldAtFault(() -> new Simulator(two).simulate(Policies.named("sprpt"), options)))
                .isEqualTo("jobs[1].prediction");
    }

    @Test
    void noArrayReachesIntoAnInstance() {
        double[] given = {2};
        Instance listed = Instance.of(column(0), Column.wrapping(given));
        Instance drawn = new Workload(3, 0.9, 1, Arrivals.POISSON, SizeDistributions.named("deterministic", Map.of()))
                .generate();

        given[0] = 99;
        drawn.sizes().toDoubles()[0] = 99;

        assertThat(listed.sizes().doubleAt(0)).isEqualTo(2);
        assertThat(drawn.sizes().doubleAt(0)).isEqualTo(1);
    }

    private void run(Scheduler<JobView> scheduler) {
        ExactRun run = new ExactRun(Knowledge.NOTHING, scheduler, null, Rational.ONE, Limits.DEFAULT);
        Samples.list(two).forEach(run::add);
        run.runToEnd();
    }

    @Test
    void aSchedulerCannotRunAFinishedJob() {
        List<JobView> seen = new ArrayList<>();

        assertThatThrownBy(() -> run(jobs -> {
                    seen.addAll(jobs);
                    return Decision.run(seen.get(0), REASON);
                }))
                .hasMessage("The policy chose job 0, which is finished");
    }

    @Test
    void aSchedulerCannotNameAJobTwice() {
        assertThatThrownBy(() -> run(jobs -> Decision.share(List.of(jobs.get(0), jobs.get(0)), REASON)))
                .hasMessageContaining("twice");
    }

    @Test
    void aSchedulerCannotRunAJobOfAnotherRun() {
        List<JobView> foreign = new ArrayList<>();
        assertThatThrownBy(() -> run(jobs -> {
                    foreign.addAll(jobs);
                    return Decision.share(List.of(), REASON);
                }))
                .hasMessageContaining("must run a job");

        assertThatThrownBy(() -> run(jobs -> Decision.run(foreign.get(0), REASON)))
                .hasMessageContaining("another run");
    }

    @Test
    void aKernelMustCompleteEachJobOnce() {
        Kernel firstJobTwice = new Kernel(Timeline.of(two)) {
            @Override
            protected void admit(int job) {}

            @Override
            protected void serve() {
                runToCompletion(0, size[0], REASON);
                runToCompletion(0, size[0], REASON);
            }
        };

        assertThatThrownBy(() -> FastRun.of(firstJobTwice)).hasMessageContaining("exactly once");
    }
}
