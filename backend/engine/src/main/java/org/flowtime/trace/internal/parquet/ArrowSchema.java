package org.flowtime.trace.internal.parquet;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Parquet has no type for a duration, so Arrow writes plain integers, and keeps their unit in its own schema. That is a
 * FlatBuffer as in Arrow's Message.fbs and Schema.fbs, of which so little is needed that its library is not.
 */
final class ArrowSchema {
    private static final int DURATION = 18;
    private static final List<String> UNITS = List.of("s", "ms", "us", "ns");
    private static final int LONGEST_PATH = 1000;

    private final ByteBuffer bytes;
    private final Map<String, String> units = new HashMap<>();

    /** Offsets can lead to one field again and again. */
    private int fieldsLeft = 20_000;

    private ArrowSchema(byte[] message) {
        bytes = ByteBuffer.wrap(message).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** The unit of each column of durations, by its dotted path. */
    static Map<String, String> durationUnits(String base64) {
        if (base64.isEmpty()) {
            return Map.of();
        }
        ArrowSchema schema = new ArrowSchema(Base64.getMimeDecoder().decode(base64));
        // Since Arrow 0.15, a marker stands before the message's length.
        int message = schema.follow(schema.bytes.getInt(0) == -1 ? 8 : 4);
        schema.addFields(schema.slot(schema.follow(schema.slot(message, 2)), 1), "");
        return schema.units;
    }

    private void addFields(int vector, String prefix) {
        int start = follow(vector);
        for (int index = 0; vector > 0 && index < bytes.getInt(start) && fieldsLeft-- > 0; index++) {
            int field = follow(start + 4 + 4 * index);
            int name = slot(field, 0) == 0 ? 0 : follow(slot(field, 0));
            String path = prefix
                    + (name == 0
                            ? ""
                            : new String(
                                    bytes.array(),
                                    name + 4,
                                    Math.min(bytes.getInt(name), LONGEST_PATH),
                                    StandardCharsets.UTF_8));
            if (slot(field, 2) > 0 && bytes.get(slot(field, 2)) == DURATION) {
                int unit = slot(follow(slot(field, 3)), 0);
                units.put(path, unit == 0 ? "ms" : UNITS.get(bytes.getShort(unit)));
            } else if (path.length() < LONGEST_PATH) {
                addFields(slot(field, 5), path + ".");
            }
        }
    }

    private int follow(int offset) {
        return offset == 0 ? 0 : offset + bytes.getInt(offset);
    }

    /** Where a table keeps its field of this number; 0 if that has its default. */
    private int slot(int table, int number) {
        int index = table - bytes.getInt(table);
        int offset = 4 + 2 * number < bytes.getShort(index) ? bytes.getShort(index + 4 + 2 * number) : 0;
        return offset == 0 ? 0 : table + offset;
    }
}
