package org.flowtime.trace;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table of JSON objects. */
class JsonTable extends Table {
    JsonTable(List<String> keys, List<Row> sample, Rows rest) {
        super(keys, sample, rest);
    }

    @Override
    @Nullable
    String flaw(Row row) {
        return row instanceof JsonObjects.Entry entry && entry.broken() ? "not a well-formed JSON object" : null;
    }

    @Override
    final String idFrom(String cell) {
        return cell;
    }
}
