package org.flowtime.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.flowtime.dispatch.internal.Dispatch;
import org.flowtime.dispatch.internal.kernel.DispatchKernel;
import org.flowtime.model.Instance;
import org.flowtime.model.Limits;
import org.flowtime.model.ReleaseOrder;
import org.flowtime.policy.Options;
import org.flowtime.policy.Policies;
import org.flowtime.trace.Traces;
import org.flowtime.workload.Arrivals;
import org.flowtime.workload.Workload;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The dispatcher's kernel alone, with EASY backfilling on 100 machines. */
public class DispatchBenchmark extends Timed {
    private static final Options WIDE = Options.DEFAULT.withMachines(100).with(Options.WIDE, true);

    /** Give the file with {@code -p log=PATH}. */
    @State(Scope.Benchmark)
    @SuppressWarnings("NullAway.Init")
    public static class Log {
        @Param("KTH-SP2.swf")
        public String log;

        private Instance jobs;

        @Setup
        public void read() throws IOException {
            jobs = Traces.read(Path.of(log)).instance();
        }
    }

    /** Jobs of exponential sizes and of widths from 1 to 32, at load 0.7 or all at once. */
    @State(Scope.Benchmark)
    @SuppressWarnings("NullAway.Init")
    public static class Drawn {
        @Param({"poisson", "batch"})
        public String arrivals;

        @Param({"100000", "1000000"})
        public int jobCount;

        private Instance jobs;

        @Setup
        public void draw() {
            jobs = predictedFor(
                    Policies.named("easy"),
                    new Workload(
                                    jobCount,
                                    0.7,
                                    1,
                                    Arrivals.named(arrivals, null),
                                    distribution("exponential"),
                                    List.of(1, 2, 4, 8, 16, 32))
                            .onMachines(WIDE.machines(), true)
                            .generate());
        }
    }

    @Benchmark
    public double replay(Log input) {
        return makespan(input.jobs);
    }

    @Benchmark
    public double drawnJobs(Drawn input) {
        return makespan(input.jobs);
    }

    private static double makespan(Instance jobs) {
        Dispatch run =
                new Dispatch(jobs, ReleaseOrder.of(jobs.releases()), Policies.named("easy"), WIDE, Limits.DEFAULT);
        return DispatchKernel.of(run, DispatchKernel.Detail.STARTS).makespan();
    }
}
