package org.flowtime.trace;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import org.flowtime.Samples;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.Job;
import org.flowtime.model.Rational;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In these tables a ~ ends a line. */
class ColumnMeaningTest extends TraceFiles {
    private Trace table(String text, String query) {
        return read(text.replace('~', '\n'), requireNonNullElse(query, ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            release,size~0,5~2,3||0,5 2,3|
            release_h,size_h~0,5~2,3||0,5 2,3|h
            release,size (min)~0,5~2,3||0,5 2,3|min
            release,size~0,5 min~2,3 min||0,5 2,3|min
            release_s,size_ms~0,500~2,30||0,0.5 2,0.03|s
            release_s,size_ms~0,500~2,30|sizeUnit=s|0,500 2,30|s
            release,durationms~1709287200,500||1709287200,0.5|s
            release,size~1709287200000000,500||1709287200000000,500|us
            release,size_ns~700000000,5~2400000000,3||700000000,5 2400000000,3|ns
            release_s,Duration (min)~0,5~2,1:30:00~3,1:30||0,300 2,5400 3,90|s
            release_s,size~0,1:2:3||0,3723|s
            release_s,Duration (h)~0,1:30||0,5400|s
            release_s,size~0,1h 2m 3s~1,1m2.5s~2,12µs~3,PT1M30S~4,1.02:00:00||0,3723 1,62.5 2,0.000012 3,90 4,93600|s
            arrival,size_s~12:05 AM,1~12:05 pm,1~9 a.m.,1||300,1 43500,1 32400,1|s
            arrival,size_s~Fri Mar  1 11:00:00 CET 2024,1||1709287200,1|s
            arrival,size_s~20240301100000,1||1709287200,1|s
            Arrival (HHMM),size_min~0958,1~1005,1||35880,60 36300,60|s
            arrival,size_min~9.00,1~9.04,1~9.15,1|clock=hh:mm|32400,60 32640,60 33300,60|s
            arrival,size (mm:ss)~9:04,1:30|clock=hh:mm|32640,90|s
            Date,arrival,size_s~03/04/2024,9:00:00,1~03/04/2024,9:04:00,1||32400,1 32640,1|s
            Date,arrival,size_s~03/04/2024,9:00,1~04/04/2024,9:04,1|dateOrder=dmy|32400,1 119040,1|s
            Date,arrival,size_s~2024-03-01,9:00:00,1~2024-03-02,9:00:00,1|date=none|32400,1 32400,1|s
            Due date,arrival,size_s~2024-03-01,9:00:00,1~2024-03-05,9:04:00,1||32400,1 32640,1|s
            Date,arrival_h,size_h~2024-03-01,9.5,1~2024-03-02,9,1|date=Date|34200,3600 118800,3600|s
            Day,arrival,size_s~1,9:00,1~,9:04,1~2,9:00,1||32400,1 32640,1 118800,1|s
            Start Date,Start Time,End Date,End Time~2024-03-01,23:00,2024-03-03,01:00||82800,93600|s
            start,end~10:00 PM,1:00 AM||79200,10800|s
            submit,start,end~1709287200,0,1709287230~1709287202,1709287220,1709287221||1709287202,1|s
            Interarrival,size~-,4~3,0~1.5,2||0,4 4.5,2|
            Interarrival,size~1,4~3,2|release=Interarrival|1,4 4,2|
            Interarrival,size~1,4~3,2|release=Interarrival&gaps=none|1,4 3,2|
            Interarrival,Arrival,size~1,7,4~3,10,2||7,4 10,2|
            delta,size,class~1,4,a~3,2,b~1,1,a|gaps=delta&where=class=a|1,4 5,1|
            done,size~5,4~9,2|end=done|1,4 7,2|
            release,size~5,4~9,2|release=none|0,4 0,2|
            x y~z~release,size~5,4|skip=2&header=3|5,4|
            job_arrival_ts,task_run_time~5,4||5,4|
            """)
    void readsEachColumnInItsUnit(String text, String query, String jobs, String unit) {
        Trace trace = table(text, query);
        assertThat(jobs(trace)).isEqualTo(jobs);
        assertThat(trace.timeUnit()).isEqualTo(unit);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            timestamp,duration~2024-03-01 10:00:00,350|"duration" names no unit|sizeUnit
            timestamp,elapsed,label~2024-03-01 10:00:00,350,a|not from JMeter|sizeUnit
            timestamp_ms,size_ms~1709287200,350|look like seconds since 1970|releaseUnit
            release,size~0,5000~1,3000~3,4000|load of 4,000|sizeUnit
            release,size,latency~0,5,1|"latency" is as likely|size
            release,size,start,end~0,5,1,2|start=start and end=end|start
            created_at,start,end~2024-03-01 10:00:00,2024-03-01 10:00:01,2024-03-01 10:00:02|"created_at" is as likely|release
            Submitted,Time,size_s~2024-03-01,10:00:00,5|release=Time and date=Submitted|date
            arrival,size_min~9.00,1~9.04,1~9.15,1|without a colon|clock
            arrival,size_s~12:50:00,1~1:05:00,1|noon|date
            Date,arrival_h,size_h~2024-03-01,9.5,1~2024-03-02,9,1|date=Date|date
            3,1~1,1~4,1~1,1~5,1~2,1|go up and down|gaps
            ; a remark~1 0 1 7 3600 1 0 1 1 1 1 1 1 0 1 0|16 fields|release
            """)
    void saysWhatItDoubts(String text, String words, String option) {
        assertThat(table(text, "").notes()).anyMatch(note -> note.contains(words) && namesOption(note, option));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,release,size~a,0,4~b,1,2~c,3,1",
                "arrival,burst time,waiting time,response time~0,4,0,0~1,2,3,3",
                "submit,elapsed~2024-03-01 10:00:00,00:05:00",
                "JobID|Submit|ElapsedRaw|Timelimit~1|1709287200|9000|10:00~2|1709287201|9000|10:00~3|1709287202|9000|10:00"
            })
    void saysNothingWhereNothingIsOpen(String text) {
        assertThat(table(text, "").notes()).isEmpty();
    }

    @Test
    void explainsEachColumn() {
        assertThat(table("timestamp,duration_ms,estimate~1709287200,500,700", "")
                        .meanings())
                .containsExactly(
                        new ColumnMeaning("release", "timestamp", "instant", "s", "its numbers count from 1970"),
                        new ColumnMeaning("size", "duration_ms", "duration", "ms", "its name says so"),
                        new ColumnMeaning(
                                "prediction",
                                "estimate",
                                "duration",
                                "ms",
                                "it names none, and follows \"duration_ms\""));
        assertThat(table("iat,size~1,2", "").meanings())
                .extracting(ColumnMeaning::kind, ColumnMeaning::unit)
                .containsExactly(tuple("gap", null), tuple("duration", null));
    }

    @Test
    void aPredictionFollowsTheSizeUnlessItNamesItsOwnUnit() {
        assertThat(table("release_s,size,prediction~0,500,700", "sizeUnit=ms")
                        .instance()
                        .job(0)
                        .prediction())
                .isEqualTo(Rational.parse("0.7"));
        assertThat(table("release_s,size,prediction_min~0,500,2", "sizeUnit=ms")
                        .instance()
                        .job(0)
                        .prediction())
                .isEqualTo(Rational.of(120));
    }

    @Test
    void aBadAttributeCostsTheRowOnlyWhereADefaultWouldHideIt() {
        Trace trace = table("release,size,prediction,signalAt~0,1,-1,0.5~1,1,soon,~2,1,3,1.5~3,1,3,half~4,1,3,1", "");
        assertThat(Samples.list(trace.instance()))
                .extracting(Job::prediction, Job::signalAt)
                .containsExactly(
                        tuple(null, Rational.of(1, 2)), tuple(null, null), tuple(Rational.of(3), Rational.ONE));
        assertThat(skipped(trace)).containsExactly("signalAt is not above 0 and at most 1 [4, 5]");
        assertThat(trace.notes()).singleElement().asString().contains("without a prediction", "line 3");
    }

    @Test
    void offersOnlyColumnsThatCouldServeTheLikeliestFirst() {
        String log = "user,cores,spent,when\nbo,4,00:10:00,2024-03-01 10:00:00\nal,8,00:20:00,2024-03-01 10:00:05";
        assertThat(refusal(log, "").choices()).containsExactly("when", "spent", "cores");
        assertThat(refusal(log, "release=when").choices()).containsExactly("spent", "cores");
        assertThat(refusal(log, "release=when&start=when").field()).isEqualTo("end");
        assertThat(refusal("[{\"a\": 1, \"b\": 2}]", "").layout().columns()).containsExactly("a", "b");
    }

    @Test
    void namesTheColumnThatItComplainsOf() {
        assertThat(refusal("arrival;burst\n0;1,250", "")).hasMessageContaining("column \"burst\"");
        assertThat(refusal("arrival,burst\n0,x", "")).hasMessageContaining("\"burst\" as size");
        assertThat(refusal("iat,burst\n0:05,1", ""))
                .hasMessageContaining("column \"iat\"")
                .hasMessageContaining("clock=hh:mm");
        assertThat(refusal("r,p,kind\n0,1,a\n1,1,b", "where=kind=c").choices()).containsExactly("kind=a", "kind=b");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "sizeUnit=weeks|sizeUnit",
                "clock=12h|clock",
                "skip=-1|skip",
                "where=x|where",
                "release=r&gaps=p|gaps",
                "release=r&size=p&end=e|start"
            })
    void refusesOptionsThatMakeNoSense(String query, String field) {
        assertThatThrownBy(() -> table("r,p,e~0,1,2", query))
                .isInstanceOfSatisfying(
                        InvalidInputException.class,
                        refusal -> assertThat(refusal.field()).isEqualTo(field));
    }
}
