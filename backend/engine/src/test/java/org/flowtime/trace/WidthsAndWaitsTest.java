package org.flowtime.trace;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowtime.model.JobAttribute;
import org.flowtime.model.NumberText;
import org.flowtime.model.Recorded;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the files here a ~ ends a line, and a ' stands for a double quote. */
class WidthsAndWaitsTest extends TraceFiles {
    private Trace log(String text, String query) {
        return read(text.replace('~', '\n').replace('\'', '"'), query);
    }

    /** As "width/wait width/wait", with - for none. */
    private static String extras(Trace trace) {
        return IntStream.range(0, trace.instance().jobCount())
                .mapToObj(job -> Stream.of(JobAttribute.WIDTH, JobAttribute.WAIT)
                        .map(attribute -> trace.instance().attribute(attribute, job))
                        .map(value -> value == null ? "-" : NumberText.format(value))
                        .collect(Collectors.joining("/")))
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '`', textBlock = """
            1 0 7 5 2 -1 -1 4 9 -1 1 1 1 1 1 1 -1 -1~2 3 0 5 2 -1 -1 -1 9 -1 1 1 1 1 1 1 -1 -1~3 4 -1 5 -1 -1 -1 -1 9 -1 1 1 1 1 1 1 -1 -1 ! ! 4/7 2/0 -/-
            JobID|Submit|Start|Elapsed|NCPUS|NNodes~1|2024-03-01T10:00:00|2024-03-01T10:01:00|00:05:00|8|2~2|2024-03-01T10:00:00|Unknown|00:05:00|1|1 ! ! 8/60 1/-
            JobID|Submit|Start|Elapsed|NCPUS|NNodes~1|2024-03-01T10:00:00|2024-03-01T10:01:00|00:05:00|8|2 ! width=NNodes&wait=none ! 2/-
            {'nb_res': 8, 'jobs': [{'id': 1, 'subtime': 0, 'res': 3, 'profile': 'a'}], 'profiles': {'a': {'delay': 5}}} ! ! 3/-
            {'jobs': [{'job_id': 1, 'required': {'CPUs': 6}, 'time': {'submission': 1709287200, 'start': 1709287209, 'elapsed': 6}}]} ! ! 6/9
            JobId=1 UserId=a JobState=COMPLETED TimeLimit=1 StartTime=2024-03-01T10:00:10 EndTime=2024-03-01T10:00:16 ProcCnt=2 SubmitTime=2024-03-01T10:00:00 ! ! 2/10
            03/01/2024 10:01:00;E;1.host;ctime=1709287200 start=1709287203 Resource_List.nodes=2:ppn=4 resources_used.walltime=00:00:06 ! ! 8/3
            q:n:g:u:j:1:sge:0:1709287200000:1709287205500:1709287211000:0:0:6:1:0:0:0:0:0:0:0:0:0:0:0:0:0:0:0:0:p:d:mpi:16:0 ! ! 16/5.5
            'JOB_FINISH' '10.1' 1709287216 1 1 0 4 1709287200 0 0 1709287210 'u' 'q' ! ! 4/10
            ; OWF Format: 1.0~1 1709287200 1709287210 1709287216 60 12 0 1 ! ! 12/10
            starttime,seconds,ctime,dtime,ttime,wait~Fri Mar  1 11:00:00 2024,1709287200,1,5999,6000,80 ! ! -/-
            arrival,size_ms,num_gpus,Waiting Time (s)~0,5,8,1.5~1,5,1,0 ! ! 8/1500 1/0
            arrival,start,end~23:58:00,00:01:00,00:09:00 ! ! -/180
            Arrival (hh:mm),Began,Service (min)~9:00,9:04,5 ! wait=Began ! -/240
            release,size,a,b~10,5,3,4 ! width=a&wait=b ! 3/4
            release,size,width,wait~0,5,1,-1~1,5,2.5,x~2,5,4,2~3,5,0,3~4,5,3,0 ! ! 1/- -/- 4/2 -/3 3/0
            """)
    void areRead(String text, @Nullable String query, String expected) {
        assertThat(extras(log(text, requireNonNullElse(query, "")))).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "release,size,width,wait~0,6,wide,1e99999~2,3,0,-1",
                "release,size,wait (ms)~0,6,5~2,3,5",
                "release;size;wait~0;6;1.250~2;3;2.500",
                "release size host width~0 6 a many~2 3 b c 4",
                "{'release': [0, 2], 'size': [6, 3], 'width': [1, 2, 3], 'wait': [1]}"
            })
    void thatDoNotFitCostNothingAndAreNoted(String text) {
        Trace trace = log(text, "");
        assertThat(jobs(trace)).isEqualTo("0,6 2,3");
        assertThat(trace.timeUnit()).isNull();
        assertThat(extras(trace)).isEqualTo("-/- -/-");
        assertThat(trace.notes()).anyMatch(note -> note.contains("kept without a"));
    }

    @Test
    void haveNoSayInHowTheOtherColumnsAreRead() {
        assertThat(jobs(log("release size wait~0 1.250 0,5~2 3 1,5", ""))).isEqualTo("0,1.25 2,3");
        assertThat(log("release_ms,size_ms,wait_s~0,6,1", "").timeUnit()).isEqualTo("ms");
    }

    @Test
    void slurmsPrioritiesAreKeptAndSaidToRunTheOtherWay() {
        Trace trace = log("JobID|Submit|ElapsedRaw|Priority~1|1700000000|100|10~2|1700000010|50|9000", "");

        assertThat(trace.instance().attribute(JobAttribute.PRIORITY, 1)).hasToString("9000");
        assertThat(trace.notes()).anyMatch(note -> note.contains("rank(-priority)"));
        assertThat(log("release,size,priority~0,1,2", "").notes()).isEmpty();
    }

    @Test
    void comeBackFromAnExport() throws IOException {
        Trace trace = log("release,size,cpus,queue time~0,6,4,0~2,3,,1/3~3,1,2,", "");
        ByteArrayOutputStream export = new ByteArrayOutputStream();
        CsvTable.writeJobs(trace.instance(), export);

        assertThat(extras(read(export.toByteArray()))).isEqualTo("4/0 -/1/3 2/-");
    }

    @Test
    void whatOccurredCountsOnlyTheJobsWithAWait() {
        Recorded recorded = Recorded.of(
                        log("release,size,wait~0,6,0~2,3,9~3,100,", "").instance())
                .orElseThrow();

        assertThat(recorded.jobCount()).isEqualTo(2);
        assertThat(recorded.waitingTime().mean()).isEqualTo(4.5);
        assertThat(recorded.flowTime().max()).isEqualTo(12);
        assertThat(recorded.slowdown().mean()).isEqualTo(2.5);
        assertThat(Recorded.of(log("release,size~0,6", "").instance())).isEmpty();
    }

    @Test
    void aPublicLogTellsItsWaitsAndItsTrueLoad() throws IOException {
        Path file = Path.of(System.getProperty("flowtime.traces"), "KTH-SP2.swf");
        Assumptions.assumeTrue(
                Files.exists(file), "Skipped, as the public log " + file + " is absent. See docs/architecture.md.");
        Trace trace = Traces.read(file);

        assertThat(Recorded.of(trace.instance()).orElseThrow().waitingTime().mean())
                .isCloseTo(15_385, within(0.5));
        assertThat(trace.notes()).anyMatch(note -> note.contains("100 machines, their widths make a load of 0.68"));
    }
}
