package org.flowtime.trace.internal.json;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.flowtime.model.LimitExceededException;
import org.flowtime.model.Limits;
import org.flowtime.model.NumberText;
import org.flowtime.model.Rational;
import org.flowtime.trace.internal.file.TraceFile;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** The delay of each profile in a Batsim workload. A sequence of profiles takes the sum of theirs, times its repeats. */
final class BatsimProfiles {
    private static final int MOST_PARTS = 2_000_000;
    private static final int DEEPEST = 50;

    private record Sequence(List<String> parts, String repeat) {}

    /** The resources that the workload says it is for. */
    @Nullable
    Integer machines;

    private final Map<String, String> delays = new HashMap<>();
    private final Map<String, Sequence> sequences = new HashMap<>();
    private final Limits limits;
    private long characters;
    private int parts;

    private BatsimProfiles(Limits limits) {
        this.limits = limits;
    }

    /** Takes a pass of its own, as the profiles usually follow the jobs. */
    static BatsimProfiles read(TraceFile file) throws IOException {
        BatsimProfiles profiles = new BatsimProfiles(file.limits);
        try (JsonParser parser = JsonObjects.JSON.createParser(file.text(false))) {
            parser.nextToken();
            for (String key = parser.nextName(); key != null; key = parser.nextName()) {
                if (parser.nextToken() == JsonToken.START_OBJECT && key.equals("profiles")) {
                    for (String name = parser.nextName(); name != null; name = parser.nextName()) {
                        profiles.readProfile(profiles.counted(name), parser);
                    }
                } else if (key.equals("nb_res")
                        && parser.hasToken(JsonToken.VALUE_NUMBER_INT)
                        && parser.getString().matches("[1-9]\\d{0,8}")) {
                    profiles.machines = parser.getIntValue();
                }
                parser.skipChildren();
            }
        } catch (JacksonException notJson) {
            throw JsonObjects.malformed(notJson);
        }
        return profiles;
    }

    private void readProfile(String name, JsonParser parser) {
        if (parser.nextToken() != JsonToken.START_OBJECT) {
            parser.skipChildren();
            return;
        }
        List<String> sequence = new ArrayList<>();
        String repeat = "1";
        for (String key = parser.nextName(); key != null; key = parser.nextName()) {
            JsonToken value = parser.nextToken();
            if (key.equals("delay") && value.isScalarValue()) {
                delays.put(name, counted(parser.getString()));
            } else if ((key.equals("repeat") || key.equals("nb")) && value.isScalarValue()) {
                repeat = counted(parser.getString());
            } else if (key.equals("seq") && value == JsonToken.START_ARRAY) {
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    sequence.add(counted(parser.getString()));
                    parser.skipChildren();
                }
            }
            parser.skipChildren();
        }
        if (!sequence.isEmpty()) {
            sequences.put(name, new Sequence(sequence, repeat));
        }
    }

    private String counted(String text) {
        characters += text.length();
        if (++parts > MOST_PARTS || characters > 50L * MOST_PARTS) {
            throw new LimitExceededException(
                    "file", "The workload has too many profiles; the limit is about a million.");
        }
        return text;
    }

    /** The delay as text, or "" if the profile has none. */
    String delayOf(String profile) {
        return delayOf(profile, 0);
    }

    private String delayOf(String profile, int depth) {
        // Taking the sequence out first makes one that contains itself come to no delay.
        Sequence sequence = depth < DEEPEST ? sequences.remove(profile) : null;
        if (sequence != null) {
            Rational total = Rational.ZERO;
            for (String part : sequence.parts) {
                Rational delay = NumberText.parseOrNull("file", delayOf(part, depth + 1), limits);
                if (delay == null || total.bitLength() > 1000) {
                    return "";
                }
                total = total.add(delay);
            }
            Rational repeat = NumberText.parseOrNull("file", sequence.repeat, limits);
            delays.put(profile, repeat == null ? "" : NumberText.format(total.multiply(repeat)));
        }
        return delays.getOrDefault(profile, "");
    }
}
