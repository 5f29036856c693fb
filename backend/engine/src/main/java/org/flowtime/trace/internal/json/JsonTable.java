package org.flowtime.trace.internal.json;

import java.util.List;
import org.flowtime.trace.internal.row.Row;
import org.flowtime.trace.internal.row.Rows;
import org.flowtime.trace.internal.row.Table;

/** A table of JSON objects. */
class JsonTable extends Table {
    JsonTable(List<String> keys, List<Row> sample, Rows rest) {
        super(keys, sample, rest);
    }

    @Override
    public final String idFrom(String cell) {
        return cell;
    }
}
