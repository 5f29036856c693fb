package org.flowtime.acceptance;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * What an OpenAPI document has taken back from an earlier one. The rule is stricter than that of the usual diff tools:
 * an optional reply field, an operation's id and a schema's name must stay too, since generated clients use them.
 */
final class ApiBreaks {
    private static final Set<String> PROSE = Set.of("description", "summary", "example");

    private final List<String> breaks = new ArrayList<>();

    private ApiBreaks() {}

    static List<String> between(JsonNode then, JsonNode now) {
        ApiBreaks found = new ApiBreaks();
        found.compare("/paths", then.get("paths"), now.path("paths"));
        found.compare("/components", then.get("components"), now.path("components"));
        return found.breaks;
    }

    private void compare(String where, JsonNode then, JsonNode now) {
        if (now.isMissingNode()) {
            breaks.add(where + " is gone");
        } else if (!then.isObject()) {
            breakIf(!then.equals(now), where + " was " + then + " and is " + now);
        } else if (where.endsWith("/properties")) {
            then.forEachEntry((field, schema) -> compare(where + "/" + field, schema, now.path(field)));
        } else {
            compareRequired(where, then.path("required"), now.path("required"));
            compareParameters(where, then.path("parameters"), now.path("parameters"));
            then.forEachEntry((key, value) -> {
                if (!PROSE.contains(key) && !key.equals("required") && !key.equals("parameters")) {
                    compare(where + "/" + key, value, now.path(key));
                }
            });
        }
    }

    /** A request may not ask for more, and a reply may not promise less. */
    private void compareRequired(String where, JsonNode then, JsonNode now) {
        breakIf(now.isBoolean() && now.asBoolean() && !then.asBoolean(false), where + " has become required");
        boolean request = where.endsWith("Request");
        List<JsonNode> allowed = (request ? then : now).valueStream().toList();
        (request ? now : then)
                .valueStream()
                .filter(field -> !allowed.contains(field))
                .forEach(field -> breaks.add(
                        where + "/" + field.asString() + (request ? " has become required" : " has become optional")));
    }

    private void compareParameters(String where, JsonNode then, JsonNode now) {
        ObjectNode released = byName(then);
        ObjectNode current = byName(now);
        released.forEachEntry((name, parameter) -> compare(where + "?" + name, parameter, current.path(name)));
        current.forEachEntry((name, parameter) -> breakIf(
                !released.has(name) && parameter.path("required").asBoolean(false),
                where + "?" + name + " has become required"));
    }

    private static ObjectNode byName(JsonNode parameters) {
        ObjectNode named = Api.JSON.createObjectNode();
        parameters.forEach(parameter -> named.set(parameter.get("name").asString(), parameter));
        return named;
    }

    private void breakIf(boolean broken, String what) {
        if (broken) {
            breaks.add(what);
        }
    }
}
