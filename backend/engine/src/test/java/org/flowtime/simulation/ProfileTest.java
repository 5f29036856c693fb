package org.flowtime.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowtime.Samples;
import org.flowtime.model.Figure;
import org.flowtime.model.Instance;
import org.flowtime.policy.Options;
import org.flowtime.policy.Policies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProfileTest {
    private static Simulation run(Instance jobs, Options options, Arithmetic arithmetic) {
        return new Simulator(jobs).simulate(Policies.named("fcfs"), options, arithmetic);
    }

    @ParameterizedTest
    @CsvSource({"EXACT", "FAST"})
    void theWarmUpLeavesTheStatisticsAndStaysInTheTotals(Arithmetic arithmetic) {
        Simulation run = run(Samples.jobs("1,1 0,10 2,2"), Options.DEFAULT.withWarmUp(1), arithmetic);
        Map<String, Figure> figures = run.measure();

        assertThat(Stream.of("totalFlowTime", "flowTime.mean", "slowdown.p50", "waitingTime.mean", "startDelay.max")
                        .map(name -> figures.get(name).value()))
                .containsExactly(31.0, 10.5, 5.5, 9.0, 9.0);
        assertThat(figures).containsAllEntriesOf(run.measureCurves());
        assertThat(run.profile().bySize())
                .containsExactly(
                        new Profile.SizeClass(1, 1, 1, 10, 10, 1, 1), new Profile.SizeClass(2, 2, 1, 11, 5.5, 2, 1));
    }

    @Test
    void aWarmUpMustLeaveAJob() {
        assertThatThrownBy(() -> run(Samples.jobs("0,1 0,2"), Options.DEFAULT.withWarmUp(2), Arithmetic.AUTO))
                .hasMessageContaining("below 2");
    }

    @Test
    void classesAndTailAreWhatSortingGives() {
        Random random = new Random(17);
        for (int round = 0; round < 100; round++) {
            Instance jobs = Samples.whole(random, 150);
            Simulation run = run(jobs, Options.DEFAULT.withMachines(1 + round % 3), Arithmetic.FAST);
            IntFunction<JobResult> results = run.jobResults();
            List<Double> flowTimes = IntStream.range(0, jobs.jobCount())
                    .boxed()
                    .sorted(Comparator.comparing(jobs.sizes()::get).thenComparing(jobs.releases()::get))
                    .map(job -> results.apply(job).flowTime().value())
                    .toList();
            Profile profile = run.profile();

            assertThat(profile.bySize()).hasSize(Math.min(20, jobs.jobCount()));
            int first = 0;
            for (Profile.SizeClass each : profile.bySize()) {
                assertThat(each.jobCount() - jobs.jobCount() / profile.bySize().size())
                        .isBetween(0, 1);
                assertThat(each.meanFlowTime())
                        .isCloseTo(
                                flowTimes.subList(first, first + each.jobCount()).stream()
                                        .mapToDouble(time -> time)
                                        .average()
                                        .orElseThrow(),
                                withinPercentage(1e-9));
                first += each.jobCount();
            }
            assertThat(first).isEqualTo(jobs.jobCount());
            assertThat(profile.tail())
                    .isNotEmpty()
                    .allSatisfy(point -> assertThat(point.share())
                            .isEqualTo((double) flowTimes.stream()
                                            .filter(time -> time > point.flowTime())
                                            .count()
                                    / jobs.jobCount()));
        }
    }
}
