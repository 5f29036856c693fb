package org.flowtime.trace;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** In these files a ~ ends a line, and a ' stands for a double quote. */
class RowShapesTest extends TraceFiles {
    private static String file(String text) {
        return text.replace('~', '\n').replace('\'', '"');
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "arrival=0 burst=6 msg='a burst=9 b'~burst=3 arrival=2",
                "INFO arrival=0 burst=6 s~WARN arrival=2 burst=3000 ms",
                "arrival=0, burst=6, who=a b~arrival=2, burst=3",
                "who:a\tarrival:0\tburst:6~who:b\tarrival:2\tburst:3",
                "size\tnote\trelease~6\t\t0~3\t\t2",
                "id release size command~1 0 6 ls~2 2 3 echo 1 2",
                "Process Arrival Time Burst Time (s)~P1 0 6~P2 2 3",
                "id submit duration~1 1970-01-01 00:00:00 6~2 1970-01-01 00:00:02 3",
                "name   arrival burst~------ ------- -----~a b          0     6~             2     3",
                "name\u00a0\u00a0arrival burst~----- ------- -----~a b\u00a0\u00a0\u00a0\u00a0\u00a0\u00a0\u00a0\u00a0\u00a00     6~            2     3",
                "PID  Arrival  Burst~---  -------  -----~P1 0 6~P2 2 3",
                "{'meta': {'n': [1]}, 'users': [{'n': 1}], 'data': {'tasks': [{'t': {'arrival': 0}, 'burst': 6}, {'t': {'arrival': 2}, 'burst': 3}]}}",
                "[{'release': 0, 'size': 6, 'job': {'size': 9}}, {'release': 2, 'size': 3}]",
                "{'arrival': [0, 2], 'tags': ['a', 'b', 'c'], 'burst': [6, 3], 'quantum': 2}",
                "{'arrival': {'0': 0, '1': 2}, 'burst': {'0': 6, '1': 3}}",
                "{'processes': {'P1': {'arrival': 0, 'burst': 6}, 'P2': {'arrival': 2, 'burst': 3}}}"
            })
    void oneInstanceInManyShapes(String text) {
        assertThat(jobs(read(file(text)))).isEqualTo("0,6 2,3");
    }

    @Test
    void aRowWhoseChosenCellsMayHaveShiftedIsSkipped() {
        Trace trace = read(file("id release size user~a 0 6 bo~job 7 1 5 al~b 4 al~c 1 5 min al~d 2 3 al~e 3 1 x"));
        assertThat(jobs(trace)).isEqualTo("0,6 2,3 3,1");
        assertThat(skipped(trace)).containsExactly("wrong number of cells [3, 4, 5]");
    }

    @Test
    void rowsOfNumbersMayDifferInWidthWhereThatIsTheRule() {
        assertThat(jobs(read(file("0 6 1 1~2 3 1~5 4 1 1 1"), "release=1&size=2")))
                .isEqualTo("0,6 2,3 5,4");
    }

    @Test
    void theAttributesOfXmlAreNoPairs() {
        assertThat(refusal(file("<all>~" + "<sample t='6' ts='0' lb='a'/>~".repeat(9)), ""))
                .hasMessageContaining("XML");
    }

    @Test
    void colonsSplitOnlyWhenAsked() {
        assertThat(jobs(read(file("a:0:6~b:2:3"), "delimiter=colon&release=2&size=3")))
                .isEqualTo("0,6 2,3");
    }

    @Test
    void asksWhichListHoldsTheJobs() {
        String text = file("{'may': [{'r': 0, 'p': 1}], 'june': [{'r': 0, 'p': 2}], 'rows': [[0, 3]]}");
        assertThat(refusal(text, "").choices()).containsExactly("may", "june");
        assertThat(jobs(read(text, "sheet=june"))).isEqualTo("0,2");
        assertThat(jobs(read(text, "sheet=rows&release=1&size=2"))).isEqualTo("0,3");
    }

    @Test
    void listsOfColumnsMustBeEquallyLong() {
        assertThat(refusal(file("{'r': [0, 1, 2], 'p': [1, 1]}"), "")).hasMessageContaining("differ in length");
        assertThat(refusal(file("{'r': [" + "0,".repeat(100) + "0], 'p': [" + "1,".repeat(99) + "1]}"), ""))
                .hasMessageContaining("differ in length");
    }

    @Test
    void skippedLinesKeepTheirNumbers() {
        assertThat(skipped(read("9 9\r\n\"open\r0 6\n1 0", "skip=2"))).containsExactly("size is zero [4]");
    }
}
