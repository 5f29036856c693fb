package org.flowtime.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import org.flowtime.model.Instance;
import org.flowtime.trace.Traces;
import org.flowtime.workload.Draws;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** From a file on disk to an instance. */
@SuppressWarnings("NullAway.Init")
public class ImportBenchmark extends Timed {
    @Param({"csv", "dated", "swf"})
    public String format;

    @Param({"1000000", "10000000"})
    public int rows;

    private Path file;

    @Setup
    public void write() throws IOException {
        Draws draws = new Draws(1, "benchmark");
        file = Files.createTempFile("jobs", "." + format);
        try (Writer text = Files.newBufferedWriter(file)) {
            text.write(header());
            long release = 0;
            for (int job = 1; job <= rows; job++) {
                release += (long) (1000 * draws.exponential());
                long size = 1 + (long) (900 * draws.exponential());
                text.write(row(job, release, size));
            }
        }
    }

    private String header() {
        return switch (format) {
            case "swf" -> "; Version: 2.2\n";
            case "dated" -> "id,submitted,duration_ms\n";
            default -> "id,release,size\n";
        };
    }

    private String row(int job, long release, long size) {
        return switch (format) {
            case "swf" -> job + " " + release + " 0 " + size + " 1 -1 -1 1 3600 -1 1 1 1 1 1 1 -1 -1\n";
            case "dated" -> job + "," + Instant.ofEpochMilli(release) + "," + size + "\n";
            default -> job + "," + release + "," + size + "." + job % 1000 + "\n";
        };
    }

    @TearDown
    public void delete() throws IOException {
        Files.delete(file);
    }

    @Benchmark
    public Instance read() throws IOException {
        return Traces.read(file).instance();
    }
}
