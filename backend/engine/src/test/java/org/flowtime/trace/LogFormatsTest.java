package org.flowtime.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flowtime.Samples;
import org.flowtime.model.Job;
import org.flowtime.model.Rational;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LogFormatsTest extends TraceFiles {
    private static String swf(String firstFields, int status) {
        return firstFields + " 1 -1 -1 1 60 -1 " + status + " 1 1 1 1 1 -1 -1";
    }

    @Test
    void swf() {
        String lines = String.join(
                "\n",
                swf("1 0 5 10", 1),
                swf("2 3 0 4", 2),
                swf("2 3 0 2", 3),
                swf("2 3 0 6.5", 0) + " 99 extra",
                swf("3 -1 0 4", 1),
                swf("4 7 0 -1", 5),
                "5 9 0 1");
        Trace trace = read("; Version: 2.2\n" + lines);
        assertThat(trace.layout().format()).isEqualTo("swf");
        assertThat(jobs(trace)).isEqualTo(jobs(read(lines))).isEqualTo("0,10 3,6.5");
        assertThat(trace.instance().job(1).prediction()).isEqualTo(Rational.of(60));
        assertThat(skipped(trace))
                .containsExactly(
                        "part of a job that has its own line [3, 4]",
                        "release is missing [6]",
                        "size is missing [7]",
                        "wrong number of cells [8]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "|"})
    void sacct(String end) {
        Trace trace = read(Stream.of(
                        "JobID|JobName|Submit|Elapsed|Timelimit|Comment",
                        "7|plain|1970-01-01T00:01:00|1-02:03:04|2-00:00:00|",
                        "7.batch|batch|1970-01-01T00:01:00|00:10:00||",
                        "8_1|a|b|\"c|1970-01-01T00:02:00|05:06.5|UNLIMITED|",
                        "9+0|x|1970-01-01T00:03:00|00:00:09|Partition_Limit|y|z",
                        "JobID|JobName|Submit|Elapsed|Timelimit|Comment",
                        "10|held|Unknown|00:00:00|10:00|",
                        "11|cut")
                .map(line -> line + end + "\n")
                .collect(Collectors.joining()));
        assertThat(trace.layout().format()).isEqualTo("sacct");
        assertThat(jobs(trace)).isEqualTo("60,93784 120,306.5 180,9");
        assertThat(ids(trace)).containsExactly("7", "8_1", "9+0");
        assertThat(Samples.list(trace.instance()).stream().map(Job::prediction))
                .containsExactly(Rational.of(172_800), null, null);
        assertThat(skipped(trace))
                .containsExactly("a step of a job [3]", "release is missing [7]", "wrong number of cells [8]");
    }

    @Test
    void sacctInOtherDress() {
        assertThat(read("JobID|Submit|ElapsedRaw|TimelimitRaw\n1|1970-01-01T00:00:05|30|2")
                        .instance()
                        .job(0))
                .isEqualTo(new Job("1", Rational.of(5), Rational.of(30), Rational.of(120), null));
        assertThat(read("JobID|Submit|ElapsedRaw|TimelimitRaw\n1|5|30|2")
                        .instance()
                        .job(0)
                        .prediction())
                .isEqualTo(Rational.of(120));
        assertThat(jobs(read("JobID,Submit,Elapsed\n1,1970-01-01T00:00:05,00:30\n1.0,1970-01-01T00:00:05,00:20")))
                .isEqualTo("5,30");
        assertThat(jobs(read(
                        "1|a|1970-01-01T00:00:05|00:30\n1.0|a|1970-01-01T00:00:05|00:20\n2|b|c|1970-01-01T00:00:06|00:07",
                        "release=3&size=4")))
                .isEqualTo("5,30 6,7");
    }

    @Test
    void batsim() {
        Trace trace = read("""
                {"nb_res": 4, "jobs": [
                  {"id": "w!1", "subtime": 0.1, "walltime": 100, "res": 1, "profile": "short"},
                  {"id": 2, "subtime": 3, "walltime": -1, "res": 1, "profile": "twice"},
                  {"id": 3, "subtime": 4, "res": 1, "profile": "compute"},
                  {"id": 4, "subtime": 4, "res": 1, "profile": "loop"}],
                 "profiles": {"short": {"type": "delay", "delay": 1.125}, "compute": {"type": "parallel", "cpu": [1]},
                  "twice": {"type": "composed", "repeat": 2, "seq": ["short", "short"]}, "loop": {"seq": ["loop"]}}}
                """);
        assertThat(jobs(trace)).isEqualTo("0.1,1.125 3,4.5");
        assertThat(skipped(trace)).containsExactly("its profile has no delay [4, 5]");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[%s, %s]",
                "{\"name\": \"x\", \"jobs\": [%s,\n%s], \"alpha\": 0.5}",
                "{\"items\": [%s, %s,]}",
                "%s\n\n%s\n"
            })
    void json(String frame) {
        Trace trace = read(frame.formatted(
                "{\"release\": 0.1, \"size\": \"1/3\", \"tags\": [1]}",
                "{\"id\": \" b\", \"size\": 1.250, \"release\": 2, \"signalAt\": 0.5, \"prediction\": null}"));
        assertThat(Samples.list(trace.instance()))
                .containsExactly(
                        new Job("1", Rational.of(1, 10), Rational.of(1, 3)),
                        new Job(" b", Rational.of(2), Rational.of(5, 4), null, Rational.of(1, 2)));
    }

    @Test
    void brokenJson() {
        assertThat(refusal("{\"jobs\": [{\"release\": 0, \"size\": 1}], \"na", ""))
                .hasMessageContaining("not valid JSON at line 1");
        assertThat(refusal("[{\"release\": 0, \"size\": 1}]\n[{\"release\": 0, \"size\": 1}]", ""))
                .hasMessageContaining("second JSON document");
        assertThat(skipped(read("{\"release\": 0, \"size\": 1}\n{\"release\": 0, \"si\n{}")))
                .containsExactly("not a well-formed JSON object [2]", "release is missing [3]");
    }
}
