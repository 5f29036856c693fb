package org.flowtime.trace;

import static org.assertj.core.api.Assertions.assertThat;

import org.flowtime.model.JobAttribute;
import org.flowtime.model.Rational;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files name much else "weight" or "priority", so such a column never costs the file unless it was asked for. */
class SpareColumnsTest extends TraceFiles {
    private static String table(String column, String cell) {
        return "release\tsize\t" + column + "\n0\t6\t" + cell + "\n2\t3\t" + cell + "\n";
    }

    @ParameterizedTest
    @CsvSource({"weight, 1.250", "priority, 01/02/2024", "priority, 1e99999", "weight, heavy", "weight, -1"})
    void oneThatDoesNotFitIsIgnoredWithANote(String column, String cell) {
        Trace trace = read(table(column, cell));

        assertThat(jobs(trace)).isEqualTo("0,6 2,3");
        assertThat(trace.instance().attribute(JobAttribute.withKey(column).orElseThrow()))
                .isNull();
        assertThat(trace.notes()).anyMatch(note -> note.contains("without a " + column + ". Its column was ignored"));
    }

    @Test
    void oneThatWasAskedForGetsItsQuestion() {
        assertThat(refusal(table("weight", "1.250"), "weight=weight")).hasMessageContaining("decimal=point");
        assertThat(read(table("weight", "1.250"), "decimal=point").instance().attribute(JobAttribute.WEIGHT, 0))
                .isEqualTo(Rational.of(5, 4));
    }
}
