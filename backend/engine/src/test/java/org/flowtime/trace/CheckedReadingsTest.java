package org.flowtime.trace;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the files here a ~ ends a line, and a ' stands for a double quote. */
class CheckedReadingsTest extends TraceFiles {
    private static String file(String text) {
        return text.replace('~', '\n').replace('\'', '"');
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '`', textBlock = """
            submit_s,start_s,end_s,runtime_ms~0,1,8,7~2,8,11,3~3,11,16,5 ! ! 0,7 2,3 3,5
            submit,start,end,duration~0,1,8,8~2,8,11,9~3,11,16,13 ! ! 0,7 2,3 3,5
            submit,start,end,duration~0,1,8,8~2,8,11,9~3,11,16,13 ! size=duration ! 0,8 2,9 3,13
            timestamp,start,runtime~18,11,7~31,28,3~46,41,5 ! ! 11,7 28,3 41,5
            arrival,duration,wait,service~0,8,1,7~2,9,6,3~3,13,8,5 ! ! 0,7 2,3 3,5
            arrival,size,start,finish,span~0,8,0,13,13~1,4,1,5,4~2,1,5,6,1 ! ! 0,8 1,4 2,1
            AT,size,finish,TAT~1,3,4,3~2,3,7,5~4,2,9,5~5,3,12,7 ! ! 1,3 2,3 4,2 5,3
            r,a,b c~0,10,2~1,20,4 ! size=1/2 + a * 0.1 - 1e-1*[b c] ! 0,1.3 1,2.1
            r,a,b,a+b~0,1,2,9 ! size=a+b ! 0,9
            r,a,b,ab~0,1,2,9 ! size=a+b ! 0,3
            r;a;b~0;1,5;2~1;;2 ! size=2*[2] + b ! 0,5
            r_s,a_ms,b_ms~0,900,400 ! size=a_ms - b_ms ! 0,0.5
            r_s,a,b~0,1,2 ! size=100 + 10 * a + 20 * b&sizeUnit=ms ! 0,0.15
            [[{'release': 0, 'size': 2}], [], [{'release': 5, 'size': 1}]] ! ! 0,2 5,1
            [{'n': 1, 'tasks': [{'submit': 0, 'runtime': 2}]}, {'tasks': []}, {'tasks': [{'submit': 4, 'runtime': 3}]}] ! ! 0,2 4,3
            {'jobs': [{'submit': 0, 'runtime': 9, 'steps': [{'submit': 1, 'runtime': 2}]}]} ! ! 0,9
            {'jobs': [{'submit': 0, 'runtime': 9, 'steps': [{'submit': 1, 'runtime': 2}]}]} ! sheet=jobs.steps ! 1,2
            {'data': {'0': {'arrival': 1, 'burst': 2}, '1': {'arrival': 3, 'burst': 4}}} ! ! 1,2 3,4
            """)
    void theValuesDecide(String text, @Nullable String query, String jobs) {
        assertThat(jobs(read(file(text), requireNonNullElse(query, "")))).isEqualTo(jobs);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '`', textBlock = """
            submit,start,end,duration~0,1,8,8~2,8,11,9~3,11,16,13 ! size=duration ! add start=start and end=end
            arrival,wait,end,duration~0,1,8,8~2,6,11,9~3,8,16,13 ! ! add size=[duration] - [wait]
            arrival,start,end,runtime~0,1000,8000,7~2000,8000,11000,3~3000,11000,16000,5 ! ! in another unit
            start,end~1455,1530~1510,1605~1620,1645 ! ! clock=hh:mm
            """)
    void whatTheyOnlySuggestIsAdvised(String text, @Nullable String query, String advice) {
        assertThat(read(file(text), requireNonNullElse(query, "")).notes()).anyMatch(note -> note.contains(advice));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '`', textBlock = """
            r,a,b~0,1,2 ! size=2 * a 3 * b ! %2B
            r,a,b~0,1,2 ! size=a * b ! neither a column nor a sum
            r,a,b~0,1,2 ! size=a + c ! no column "c"
            Job: 1~Arrival: 0~Burst: 3~Job: 2~Arrival: 1~Burst: 4~Job: 3~Arrival: 5~Burst: 2 ! ! several lines
            case_id,phase,time~1,start,2024-05-06T09:00:00Z~2,start,2024-05-06T09:10:00Z ! ! separate rows
            0 1 2 3 4 5 6 7~3 5 2 1 4 2 2 9 ! ! one quantity for all jobs
            """)
    void refusalsNameTheCause(String text, @Nullable String query, String cause) {
        assertThat(refusal(file(text), requireNonNullElse(query, ""))).hasMessageContaining(cause);
    }

    @Test
    void jsonInACodeFenceIsNotTakenForATable() {
        assertThat(refusal(file("```json~[{'release': 0, 'size': 2}]~```"), "")).hasMessageContaining("code fence");
    }

    @Test
    void oneJobAmongManyRowsIsNoReadingUnlessTheOthersAreFilteredOut() {
        String text = "release,size,kind\n0,5,job\n"
                + IntStream.range(1, 500).mapToObj(row -> row + ",,other\n").collect(Collectors.joining());

        assertThat(refusal(text, "")).hasMessageContainingAll("Only 1 of 500 rows", "option where");
        assertThat(jobs(read(text, "where=kind=job"))).isEqualTo("0,5");
    }

    @Test
    void choicesAreRankedByTheirValues() throws IOException {
        String stamps = new String(resource("/cases/files-checked/token-stamps.jsonl"), UTF_8);
        String events = new String(resource("/cases/files-checked/mixed-events.jsonl"), UTF_8);

        assertThat(refusal(stamps, "").choices()).startsWith("output_toks", "input_toks");
        assertThat(refusal(stamps, "start=scheduled_ts").choices()).startsWith("last_token_ts");
        assertThat(refusal(events, "").choices()).startsWith("Task Info.Launch Time");
        assertThat(refusal(events, "release=Task Info.Launch Time").choices())
                .startsWith("Task Info.Launch Time", "Task Info.Finish Time");
    }
}
