package org.flowtime.server.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.UnaryOperator;
import org.flowtime.server.web.Json;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class DocumentFormatTest {
    record Trail(String steps) {}

    private final DocumentFormat<Trail> format = new DocumentFormat<>(Trail.class, List.of(step("a"), step("b")));

    private static UnaryOperator<JsonNode> step(String name) {
        return old ->
                Json.PLAIN.createObjectNode().put("steps", old.get("steps").asString() + name);
    }

    @ParameterizedTest
    @CsvSource({"1, ab", "2, b", "3, ''"})
    void eachOlderVersionTakesTheUpgradesThatItLacks(int version, String steps) {
        assertThat(format.decode(version, "{\"steps\": \"\"}")).isEqualTo(new Trail(steps));
    }

    @ParameterizedTest
    @CsvSource({"3, colour", "4, version 4"})
    void anUnknownFieldOrVersionIsRefused(int version, String reason) {
        assertThatThrownBy(() -> format.decode(version, "{\"steps\": \"\", \"colour\": 1}"))
                .hasMessageContainingAll("newer Flowtime", reason);
    }
}
