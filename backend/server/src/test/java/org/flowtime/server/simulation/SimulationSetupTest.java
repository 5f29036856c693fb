package org.flowtime.server.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import org.flowtime.model.InvalidInputException;
import org.flowtime.model.Warning;
import org.flowtime.server.Requests;
import org.flowtime.simulation.Arithmetic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulationSetupTest {
    private static SimulationSetup setup(String fields) {
        SimulationRequest request =
                Requests.read("{'workload': {'jobCount': 5, 'seed': 9}, " + fields + "}", SimulationRequest.class);
        return SimulationSetup.of(request, Requests.CHECKS, Requests.INPUTS);
    }

    @Test
    void theSeedDefaultsToTheWorkloads() {
        assertThat(setup("'policy': 'rmlf'").spec().options().seed()).isEqualTo(9);
        assertThat(setup("'policy': 'rmlf', 'seed': 4").spec().options().seed()).isEqualTo(4);
    }

    @Test
    void aSeedBesideTheWorkloadsGetsANote() {
        assertThat(Warning.messages(setup("'policy': 'rmlf', 'seed': 4").warnings()))
                .singleElement()
                .asString()
                .contains("workload's seed, 9", "seed, 4");
        assertThat(setup("'policy': 'rmlf', 'seed': 9").warnings()).isEmpty();
    }

    @Test
    void drawnJobsRunInFastArithmeticUnlessToldOtherwise() {
        assertThat(setup("'alpha': 0.5").spec().arithmetic()).isEqualTo(Arithmetic.FAST);
        assertThat(setup("'alpha': 0.5, 'arithmetic': 'exact'").spec().arithmetic())
                .isEqualTo(Arithmetic.EXACT);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        'policy': 'ps', 'quantum': 0                  | quantum           | above 0
        'policy': 'ps', 'seed': -1                    | seed              | from 0 to
        'policy': 'ps', 'speed': {}                   | speed             | single number
        'policy': 'ps', 'quantun': null               | quantun           | quantum
        'policy': 'ps', 'predictions': {}             | predictions.model | lognormal
        'policy': 'ps', 'predictions': 1              | predictions       | object
        'policy': 'ps', 'predictions': {'sigm': 1}    | predictions.sigm  | model, sigma
        'policy': 'ps', 'predictions.model': 'class'  | predictions.model | not known
        'policy': 'alpha-fallback'                    | alpha             | from 0 to 1
        """)
    void aBadOptionIsNamedEvenWhereThePolicyWouldNotUseIt(String fields, String field, String advice) {
        InvalidInputException refusal = catchThrowableOfType(InvalidInputException.class, () -> setup(fields));

        assertThat(refusal.field()).isEqualTo(field);
        assertThat(refusal).hasMessageContaining(advice);
    }
}
