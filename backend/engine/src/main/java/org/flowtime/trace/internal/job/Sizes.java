package org.flowtime.trace.internal.job;

import java.util.List;
import org.flowtime.trace.internal.cell.Quantity;
import org.flowtime.trace.internal.column.WeightedSum;
import org.flowtime.trace.internal.row.Row;
import org.jspecify.annotations.Nullable;

/** The column of sizes, or the columns whose sum they are. */
record Sizes(List<Field> fields, @Nullable WeightedSum sum) {
    /** Null where a cell is missing or unreadable. */
    @Nullable
    Quantity read(Row row) {
        if (sum == null) {
            return fields.get(0).read(row);
        }
        Quantity total = fields.get(0).converted(sum.constant());
        for (int term = 0; term < fields.size(); term++) {
            Quantity value = fields.get(term).read(row);
            if (value == null) {
                return null;
            }
            total = total.plus(value.times(sum.weights().get(term)));
        }
        return total;
    }

    /** Why {@link #read} gave null. */
    String flaw(Row row) {
        return fields.stream()
                .filter(field -> field.read(row) == null)
                .findFirst()
                .orElseThrow()
                .flaw(row);
    }
}
