package org.flowtime.trace.internal.job;

import java.util.Optional;
import org.flowtime.model.InstanceBuilder;
import org.flowtime.model.JobAttribute;
import org.flowtime.trace.internal.cell.Quantity;
import org.flowtime.trace.internal.row.Row;
import org.jspecify.annotations.Nullable;

/** The column of a job attribute, read as its declaration says. */
final class Attribute {
    private final JobAttribute declared;
    private final Field field;
    private final SkipLedger lost = new SkipLedger();
    private @Nullable Quantity value;

    Attribute(JobAttribute declared, Field field) {
        this.declared = declared;
        this.field = field;
    }

    /**
     * Reads a row's value, and returns why the row is no job, or null. A bad value costs the row only where a default
     * would stand in for it unseen.
     */
    @Nullable
    String read(Row row) {
        Quantity read = field.read(row);
        value = read != null && !read.isMoment() && declared.range().contains(read.exact()) ? read : null;
        boolean bad = value == null && (read != null || !field.isMissing(row));
        return bad && declared.defaultText() != null
                ? declared.key() + " is not " + declared.range().toString().replace(",", "")
                : null;
    }

    /** Gives the job of the row that was read last its value. */
    void addToLast(InstanceBuilder jobs, Row row) {
        if (value == null && !field.isMissing(row) && field.read(row) == null) {
            lost.add(field.flaw(row), row.line());
        }
        jobs.addToLast(declared, value);
    }

    Optional<String> note() {
        return lost.entries().isEmpty()
                ? Optional.empty()
                : Optional.of("Some jobs were kept without a " + declared.key() + ": " + lost.summary() + ".");
    }
}
