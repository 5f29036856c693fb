package org.flowtime.server.instance;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.flowtime.model.Instance;
import org.flowtime.model.JobAttribute;
import org.flowtime.model.Rational;
import org.flowtime.server.wire.FieldSource;
import org.flowtime.server.wire.WireField;

/** The {@link JobAttribute}s on the wire. */
final class AttributeFields {
    private AttributeFields() {}

    private static String describe(JobAttribute attribute) {
        return attribute.description() + " It must be " + attribute.range() + ".";
    }

    public static final class InRequest implements FieldSource {
        @Override
        public List<WireField> fields() {
            return Arrays.stream(JobAttribute.values())
                    .map(attribute -> WireField.of(attribute.key(), WireField.Type.EXACT_NUMBER, describe(attribute)))
                    .toList();
        }
    }

    public static final class InReply implements FieldSource {
        @Override
        public List<WireField> fields() {
            return Arrays.stream(JobAttribute.values())
                    .flatMap(attribute -> Stream.of(
                            WireField.of(attribute.key(), WireField.Type.NUMBER, attribute.description()),
                            WireField.exactSibling(attribute.key())))
                    .toList();
        }
    }

    static Map<String, Object> of(Instance jobs, int position) {
        Map<String, Object> fields = new LinkedHashMap<>();
        for (JobAttribute attribute : JobAttribute.values()) {
            Rational value = jobs.attribute(attribute, position);
            if (value != null) {
                fields.put(attribute.key(), value.doubleValue());
                fields.put(attribute.key() + "Exact", value.toString());
            }
        }
        return fields;
    }
}
