package org.flowtime.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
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
    @Param({"csv", "swf"})
    public String format;

    @Param({"1000000", "10000000"})
    public int rows;

    private Path file;

    @Setup
    public void write() throws IOException {
        Draws draws = new Draws(1, "benchmark");
        boolean swf = format.equals("swf");
        file = Files.createTempFile("jobs", "." + format);
        try (Writer text = Files.newBufferedWriter(file)) {
            text.write(swf ? "; Version: 2.2\n" : "id,release,size\n");
            long release = 0;
            for (int job = 1; job <= rows; job++) {
                release += (long) (1000 * draws.exponential());
                long size = 1 + (long) (900 * draws.exponential());
                text.write(
                        swf
                                ? job + " " + release + " 0 " + size + " 1 -1 -1 1 3600 -1 1 1 1 1 1 1 -1 -1\n"
                                : job + "," + release + "," + size + "." + job % 1000 + "\n");
            }
        }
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
