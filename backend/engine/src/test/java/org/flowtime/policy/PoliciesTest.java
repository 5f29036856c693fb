package org.flowtime.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PoliciesTest {
    @ParameterizedTest
    @CsvSource({
        "SRPT, srpt",
        "SRTF, srpt",
        "FIFO, fcfs",
        "LAS, setf",
        "fb, setf",
        "Alpha_Clairvoyant, alpha-clairvoyant"
    })
    void aPolicyIsFoundInAnyCaseAndByItsAliases(String given, String name) {
        assertThat(Policies.named(given).name()).isEqualTo(name);
    }

    @ParameterizedTest
    @CsvSource({
        "fcsf, fcfs",
        "alpha-clairvoiant, alpha-clairvoyant",
        "alpha, alpha-clairvoyant or alpha-fallback",
        "FIFU, fcfs"
    })
    void aNearMissGetsASuggestion(String given, String suggestion) {
        assertThatThrownBy(() -> Policies.named(given)).hasMessageContaining("Did you mean " + suggestion + "?");
    }

    @Test
    void aFarMissGetsOnlyTheList() {
        assertThatThrownBy(() -> Policies.named("lottery"))
                .hasMessageStartingWith("\"lottery\" is not a policy. Use one of: ");
    }

    @Test
    void noNameStandsForTwoPolicies() {
        assertThat(Policies.all().stream()
                        .flatMap(
                                policy -> Stream.concat(Stream.of(policy.name()), Policies.aliasesOf(policy).stream())))
                .doesNotHaveDuplicates();
    }
}
