package org.flowtime.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import java.util.Map;
import org.flowtime.Samples;
import org.flowtime.model.Figure;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.Range;
import org.flowtime.model.Rational;
import org.flowtime.policy.Option;
import org.flowtime.policy.Options;
import org.flowtime.policy.Policies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunSpecTest {
    private final Simulator simulator = new Simulator(Samples.jobs("0,40 0,20 29,6"));
    private final RunSpec half = RunSpec.of(Policies.ALPHA_CLAIRVOYANT, Samples.alpha("0.5"));

    @Test
    void theTextLeavesOutWhatCannotChangeTheRun() {
        RunSpec spec =
                half.withOptions(half.options().withQuantum(Rational.of(2)).withSeed(7));

        assertThat(spec.toFields())
                .isEqualTo(Map.of(
                        "policy",
                        "alpha-clairvoyant",
                        "alpha",
                        "1/2",
                        "machines",
                        "1",
                        "arithmetic",
                        "auto",
                        "baseline",
                        "srpt"));
        assertThat(spec.withOptions(spec.options().withSignalNoise(0.5)).toFields())
                .containsEntry("seed", "7");
    }

    @Test
    void everyPartSurvivesTheText() {
        RunSpec spec = half.withArithmetic(Arithmetic.FAST)
                .withBaseline(Policies.named("mlf"))
                .withOptions(half.options().withQuantum(Rational.parse("1e-100")))
                .withMeasures(List.of(Measure.RATIO, Measure.SLOWDOWN));

        assertThat(RunSpec.fromFields(spec.toFields())).isEqualTo(spec);
    }

    @ParameterizedTest
    @CsvSource({"patience, 3", "machines, 0", "measures, energy"})
    void aDescriptionFromALaterReleaseIsRefusedAndNotRunAsAnother(String field, String text) {
        Map<String, String> fields = half.toFields();
        fields.put(field, text);

        assertThat(catchThrowableOfType(InvalidInputException.class, () -> RunSpec.fromFields(fields))
                        .field())
                .isEqualTo(field);
    }

    @Test
    void onlyTheMeasuresAskedForAreTaken() {
        assertThat(simulator.run(half.withMeasures(List.of(Measure.RATIO))).measure())
                .isEqualTo(Map.of("ratio", Figure.of(Rational.of(26, 23))));
    }

    @ParameterizedTest
    @CsvSource({"EXACT", "FAST"})
    void anyPolicyCanBeTheBaselineAndStaysAtSpeedOne(Arithmetic arithmetic) {
        RunSpec spec = RunSpec.of(Policies.SRPT, Options.DEFAULT.withSpeed(Rational.of(2)))
                .withBaseline(Policies.named("fcfs"))
                .withArithmetic(arithmetic);

        Metrics metrics = simulator.run(spec).metrics();

        assertThat(metrics.totalFlowTime().value()).isEqualTo(10 + 30 + 4);
        assertThat(metrics.optimalFlowTime().value()).isEqualTo(40 + 60 + 37);
    }

    @Test
    void anOptionOfOnesOwnHasItsDefaultAndItsRange() {
        Option<Rational> patience =
                Option.exact("patience", "Patience", Range.above("0"), Rational.ONE, "How long to wait.");

        assertThat(Options.DEFAULT.get(patience)).isEqualTo(Rational.ONE);
        assertThat(Options.DEFAULT.with(patience, Rational.of(3)).get(patience)).isEqualTo(Rational.of(3));
        assertThatThrownBy(() -> Options.DEFAULT.with(patience, Rational.ZERO)).hasMessage("patience must be above 0.");
    }
}
