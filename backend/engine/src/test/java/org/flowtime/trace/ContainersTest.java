package org.flowtime.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.flowtime.Samples;
import org.flowtime.model.Job;
import org.flowtime.model.LimitExceededException;
import org.flowtime.model.Limits;
import org.flowtime.model.Rational;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ContainersTest extends TraceFiles {
    private static final byte[] JOBS = "release,size\n0,6\n2,3\n".getBytes(StandardCharsets.UTF_8);

    @ParameterizedTest
    @EnumSource
    void isHeldToTheLimit(Container container) throws IOException {
        byte[] compressed = container.pack("0,1\n".repeat(25_000).getBytes(StandardCharsets.UTF_8));
        assertThat(read(compressed, "", Limits.DEFAULT.withUnpackedBytes(110_000))
                        .instance()
                        .jobCount())
                .isEqualTo(25_000);
        assertThatThrownBy(() -> read(compressed, "", Limits.DEFAULT.withUnpackedBytes(99_999)))
                .isInstanceOf(LimitExceededException.class)
                .hasMessageContaining("99,999 bytes");
    }

    @ParameterizedTest
    @EnumSource(names = {"GZIP", "BZIP2", "XZ", "ZSTD"})
    void aBombIsRefusedByItsStart(Container container) throws IOException {
        byte[] megabyte = container.pack(new byte[1 << 20]);
        ByteArrayOutputStream bomb = new ByteArrayOutputStream();
        // zstd takes in 128 KB at once, so the file must be longer than that to have a start.
        IntStream.range(0, 20_000).forEach(copy -> bomb.writeBytes(megabyte));
        assertThatThrownBy(() -> read(bomb.toByteArray()))
                .isInstanceOf(LimitExceededException.class)
                .hasMessageStartingWith("By its start");
    }

    @ParameterizedTest
    @EnumSource(names = {"BZIP2", "XZ"})
    void aSlowBombIsRefusedEarlyEvenBehindOrdinaryBytes(Container container) throws IOException {
        byte[] noise = new byte[1 << 20];
        new Random(1).nextBytes(noise);
        byte[] megabyte = container.pack(new byte[1 << 20]);
        ByteArrayOutputStream bomb = new ByteArrayOutputStream();
        bomb.write(container.pack(noise));
        IntStream.range(0, 3000).forEach(copy -> bomb.writeBytes(megabyte));
        assertThatThrownBy(() -> read(bomb.toByteArray())).hasMessageStartingWith("By its start");
    }

    @ParameterizedTest
    @EnumSource
    void isRefusedWhenCutOff(Container container) throws IOException {
        byte[] compressed = container.pack(IntStream.range(0, 2000)
                .mapToObj(job -> job + ",1\n")
                .collect(Collectors.joining())
                .getBytes(StandardCharsets.UTF_8));
        assertThatThrownBy(() -> read(Arrays.copyOf(compressed, compressed.length * 2 / 3)))
                .hasMessageContaining("cut off");
    }

    @Test
    void anArchiveMustHoldOneFile() throws IOException {
        Map<String, byte[]> littered = Map.of(
                "logs/jobs.csv", JOBS, "logs/._jobs.csv", new byte[9], "__MACOSX/x", new byte[9], "logs/", new byte[0]);
        Map<String, byte[]> two = Map.of("may.csv", JOBS, "june.csv", JOBS);
        assertThat(jobs(read(Container.zip(littered))))
                .isEqualTo(jobs(read(Container.tar(littered))))
                .isEqualTo("0,6 2,3");
        for (byte[] archive : List.of(Container.zip(two), Container.tar(two))) {
            assertThatThrownBy(() -> read(archive)).hasMessageContaining("\"june.csv\", \"may.csv\"");
        }
    }

    @Test
    void layersAreBounded() throws IOException {
        byte[] thrice = gzip(Container.XZ.pack(Container.ZIP.pack(JOBS)));
        assertThat(jobs(read(thrice))).isEqualTo("0,6 2,3");
        assertThatThrownBy(() -> read(gzip(thrice))).hasMessageContaining("more than 3 layers");
    }

    @Test
    void aHugeNameInATarIsNotHeldInMemory() throws IOException {
        TarArchiveEntry longName = new TarArchiveEntry("././@LongLink", TarConstants.LF_GNUTYPE_LONGNAME);
        longName.setSize(2 << 20);
        byte[] header = new byte[512];
        longName.writeEntryHeader(header);
        ByteArrayOutputStream tar = new ByteArrayOutputStream();
        tar.write(header);
        tar.write("x".repeat(2 << 20).getBytes(StandardCharsets.UTF_8));
        tar.write(Container.TAR.pack(JOBS));
        assertThatThrownBy(() -> read(tar.toByteArray())).hasMessageContaining("tar archive is broken");
    }

    /** The files were written by pyarrow, from a pandas frame with a timestamp, a timedelta, a list and a struct. */
    @ParameterizedTest
    @ValueSource(strings = {"none", "gzip", "lz4", "zstd", "v2", "int96"})
    void parquetInEachEncoding(String name) throws IOException {
        Trace trace = read(resource("/parquet/" + name + ".parquet"));
        assertThat(jobs(trace)).isEqualTo("1709287200.5,6 1709287202,3 1709287205,4");
        assertThat(ids(trace)).containsExactly("a", "2", "c");
        assertThat(trace.layout().columns()).containsExactly("id", "submit", "duration", "s.x");
        assertThat(trace.meanings().get(1).reason()).contains("durations");
    }

    @Test
    void parquetOfOtherTypes() throws IOException {
        Trace trace = read(resource("/parquet/types.parquet"));
        assertThat(jobs(trace)).isEqualTo("32400,1.25 118862,2.5");
        assertThat(Samples.list(trace.instance()))
                .extracting(Job::prediction)
                .containsExactly(Rational.of(1, 10), null);
        assertThat(jobs(read(resource("/parquet/delta.parquet")))).isEqualTo("0,1.5 1,2.5 2,3.5");
        assertThatThrownBy(() -> read(resource("/parquet/brotli.parquet"))).hasMessageContaining("BROTLI");
    }

    @Test
    void parquetIsHeldToTheLimits() throws IOException {
        List<String> cells = IntStream.range(0, 2000)
                .mapToObj(job -> "0".repeat(50) + (job + 1))
                .toList();
        byte[] file = Syntax.PARQUET.write(Map.of("release", cells, "size", cells), folder);
        assertThat(read(file).instance().sizes().sum()).isEqualTo(Rational.of(2000 * 2001 / 2));
        assertThatThrownBy(() -> read(file, "", Limits.DEFAULT.withJobs(100))).hasMessageContaining("100 jobs");
        assertThatThrownBy(() -> read(file, "", Limits.DEFAULT.withUnpackedBytes(file.length)))
                .hasMessageContaining("decompresses to more");
    }

    @Test
    void theEngineWorksWithoutItsOptionalLibraries() throws Exception {
        List<URL> jars = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            if (!entry.isEmpty()
                    && !Path.of(entry).getFileName().toString().matches("(parquet|zstd|aircompressor|snappy).*")) {
                jars.add(Path.of(entry).toUri().toURL());
            }
        }
        try (URLClassLoader bare = new URLClassLoader(jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            var read = bare.loadClass(Traces.class.getName()).getMethod("read", Path.class);
            Path xz = Files.write(folder.resolve("xz"), Container.XZ.pack(JOBS));
            Path zstd = Files.write(folder.resolve("zstd"), Container.ZSTD.pack(JOBS));
            Path parquet = Files.write(folder.resolve("parquet"), resource("/parquet/none.parquet"));

            assertThat(read.invoke(null, xz).toString()).contains("rows=[[0, 6], [2, 3]]");
            assertThatThrownBy(() -> read.invoke(null, zstd)).cause().hasMessageContaining("zstd-jni");
            assertThatThrownBy(() -> read.invoke(null, parquet)).cause().hasMessageContaining("parquet-floor");
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"GZIP", "BZIP2"})
    void zerosMayPadTheEndButNotHideMore(Container container) throws IOException {
        byte[] compressed = container.pack(JOBS);
        byte[] padded = Arrays.copyOf(compressed, 10_240);
        assertThat(jobs(read(padded))).isEqualTo("0,6 2,3");

        System.arraycopy(compressed, 0, padded, 5000, compressed.length);
        assertThatThrownBy(() -> read(padded)).hasMessageContaining("broken or cut off");
    }
}
