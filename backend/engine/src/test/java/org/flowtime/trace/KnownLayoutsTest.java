package org.flowtime.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.flowtime.model.Rational;
import org.flowtime.trace.internal.cell.Unit;
import org.flowtime.trace.internal.name.Layout;
import org.flowtime.trace.internal.name.Role;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Made-up records in the layout of each tool. In them a ~ ends a line, and a ' stands for a double quote. */
class KnownLayoutsTest extends TraceFiles {
    private static final String ACCESS =
            "192.0.2.1 - - [01/Mar/2024:11:00:00 +0100] 'GET /a\\'b HTTP/1.1' 200 10 '-' 'Agent 1.5 (x)'";

    private Trace log(String text, String query) {
        return read(text.replace('~', '\n').replace('\'', '"'), query);
    }

    static List<String> logs() {
        return List.of(
                "{'meta': {}, 'errors': [], 'jobs': [{'job_id': 1, 'steps': [{'time': {'elapsed': 9}}], 'time': {'submission': 1709287200, 'elapsed': 6, 'limit': {'set': true, 'number': 1}}}]}",
                "JobId=1 UserId=a(1) JobState=COMPLETED TimeLimit=1 StartTime=2024-03-01T10:00:10 EndTime=2024-03-01T10:00:16 SubmitTime=2024-03-01T10:00:00",
                "03/01/2024 10:00:00;Q;1.host;queue=q~".repeat(100)
                        + "03/01/2024 10:01:00;E;1.host;user=u ctime=1709287200 Resource_List.nodes=1:ppn=4 resources_used.walltime=00:00:06",
                "# Version: 8~q:n:g:u:j:1:sge:0:1709287200000:1709287205000:1709287211000:0:0:6.000:1.0~q:n:g:u:j:1:sge:0:0:0:0:0:0:2:1.0",
                "'JOB_FINISH' '10.1' 1709287216 1 1 0 1 1709287200 0 0 1709287210 'u' 'q'~'JOB_FINISH' '10.1' 1709287300 2 1 0 1 1709287200 0 0 0 'u' 'q'~'JOB_RESIZE' '10.1' 1709287300 2 1 0 1 1709287200 0 0 1709287201",
                "; OWF Format: 1.0~1 1709287200 1709287210 1709287216 60 1 0 1",
                "site:80 " + ACCESS + " 412 6.000 [upstream] 5.900",
                ACCESS + " '-' rt=6.000 urt='5.900'",
                "timeStamp,elapsed,label,Latency~2024/03/01 10:00:00.000,6000,home,20",
                "starttime\tseconds\tctime\tdtime\tttime\twait~Fri Mar  1 11:00:00 2024\t1709287200\t1\t5999\t6000\t80",
                "metric_name,timestamp,metric_value~vus,1709287200,1~http_req_duration,1709287200,6000.000000",
                "{'type': 'Metric', 'data': {'type': 'trend'}, 'metric': 'http_req_duration'}~{'type': 'Point', 'data': {'time': '2024-03-01T11:00:00+01:00', 'value': 6000}, 'metric': 'http_req_duration'}",
                "task_id\thash\tsubmit\tduration\trealtime~1\tab/cd\t2024-03-01 10:00:00.000\t1m 2s\t6s",
                "Seq\tHost\tStarttime\tJobRuntime\tSend\tReceive\tExitval\tSignal\tCommand~1\t:\t1709287200.000\t     6.000\t0\t0\t-1\t15\t'$run' it",
                "{'attack': '', 'seq': 0, 'timestamp': '2024-03-01T10:00:00Z', 'latency': 6000000000}");
    }

    @ParameterizedTest
    @MethodSource("logs")
    void readsOneJobWithNoOption(String text) {
        Trace trace = log(text, "");
        assertThat(jobs(trace)).isEqualTo("1709287200,6");
        assertThat(trace.timeUnit()).isEqualTo("s");
    }

    @Test
    void slurmGivesItsLimitsInMinutes() {
        assertThat(logs().subList(0, 2))
                .allSatisfy(text ->
                        assertThat(log(text, "").instance().job(0).prediction()).isEqualTo(Rational.of(60)));
    }

    @Test
    void aLogMayChangeToMillisecondsWithItsToolsVersion() {
        String record = "q:n:g:u:j:1:sge:0:%d:0:0:0:0:6:1.0~";
        assertThat(jobs(log(record.formatted(1_709_287_200L) + record.formatted(1_709_287_201_500L), "")))
                .isEqualTo("1709287200,6 1709287201.5,6");
    }

    @Test
    void aUnitBelongsToItsColumnWhicheverRoleThatGets() {
        assertThat(jobs(log("timeStamp,elapsed,label,Latency~2024/03/01 10:00:00,6000,home,20", "size=Latency")))
                .isEqualTo("1709287200,0.02");
        assertThat(log("1709287200000,6000,home,200,OK,Group 1-1,text,true,,10", "")
                        .timeUnit())
                .isEqualTo("ms");
    }

    @Test
    void asksForTheUnitOfARequestTimeInWholeNumbers() {
        String apache = (ACCESS + " 1500").replace('\'', '"');
        String iis =
                "#Date: 2024-03-01 10:00:00\n#Fields: date time s-ip time-taken\n2024-03-01 10:00:00 192.0.2.1 15\n2024-03-02 10:00:00 192.0.2.1 15";
        assertThat(refusal(apache, "").choices()).containsExactly("us", "ms", "s");
        assertThat(jobs(read(apache, "sizeUnit=us"))).isEqualTo("1709287200,0.0015");
        assertThat(refusal(iis, "").field()).isEqualTo("sizeUnit");
        assertThat(jobs(read(iis, "sizeUnit=ms"))).isEqualTo("36000,0.015 122400,0.015");
    }

    @Test
    void aStampAtTheEndCanBeCountedBack() {
        assertThat(log(ACCESS + " 0.5", "").notes()).anyMatch(note -> note.contains("end=time"));
        assertThat(jobs(log(ACCESS + " 0.5", "end=time"))).isEqualTo("1709287199.5,0.5");
    }

    @Test
    void anAccessLogWithoutTimesSaysHowToLogThem() {
        assertThatThrownBy(() -> log(ACCESS, "")).hasMessageContaining("$request_time");
    }

    @Test
    void thePartsOfAnSwfJobAddUpOnlyWhereTheyAreItsOnlyRecord() {
        String rest = " 1 -1 -1 1 60 -1 %d 1 1 1 1 1 -1 -1~";
        String parts = ("1 0 0 4" + rest + "2 1 0 9" + rest + "1 -1 0 2.5" + rest).formatted(2, 1, 3);
        String whole = ("1 0 0 6.5" + rest).formatted(1);
        assertThat(jobs(log("; Preemption: Yes~" + parts, ""))).isEqualTo("0,6.5 1,9");
        assertThat(jobs(log("; Preemption: Yes~" + whole + parts, ""))).isEqualTo("0,6.5 1,9");
        assertThat(skipped(log("; Preemption: Double~" + whole + parts, "")))
                .containsExactly("part of a job that has its own line [3, 5]");
    }

    @Test
    void anIdThatSacctCutShortIsAJobIfItHasAPartition() {
        Trace trace = read("""
                JobID         Partition     Submit    Elapsed
                ------------ ---------- ---------- ----------
                41234567_101      short          0   00:05:00
                41234567_10+                     4   00:05:00
                41234567_10+      short          9   00:01:00
                """);
        assertThat(jobs(trace)).isEqualTo("0,300 9,60");
    }

    @Test
    void everyLayoutUsesOnlyKnownKeys() {
        Set<String> keys = new HashSet<>(
                List.of("has line delimiter columns comment head ask clock first where title note advice".split(" ")));
        keys.addAll(Unit.KEYS);
        Role.ALL.forEach(role -> keys.add(role.key()));
        assertThat(Layout.KNOWN)
                .isNotEmpty()
                .allSatisfy(layout -> assertThat(layout.entries().keySet()).isSubsetOf(keys));
    }
}
