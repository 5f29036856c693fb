package org.flowtime.trace.internal.job;

import java.util.Optional;
import org.flowtime.model.InstanceBuilder;
import org.flowtime.model.JobAttribute;
import org.flowtime.trace.SkippedRows;
import org.flowtime.trace.internal.cell.Quantity;
import org.flowtime.trace.internal.row.Row;
import org.jspecify.annotations.Nullable;

/** The column of a job attribute, read as its declaration says. */
final class Attribute {
    final JobAttribute declared;

    /** Whether the user named the column. */
    private final boolean asked;

    private final Field field;
    private final SkipLedger lost = new SkipLedger();
    private Quantity least = Quantity.ZERO;
    private Quantity greatest = Quantity.ZERO;
    private boolean anyInRange;
    private long kept;

    Attribute(JobAttribute declared, Field field, boolean asked) {
        this.asked = asked;
        this.declared = declared;
        this.field = field;
        if (isForFormulas() && !asked) {
            field.makeDispensable();
        }
    }

    /**
     * Why the row is no job, or null. A bad value costs the row only where a default would stand in for it unseen. An
     * attribute that only formulas read never does, as files use such names for much else.
     */
    @Nullable
    String flaw(Row row) {
        if (declared.defaultText() == null || isForFormulas()) {
            return null;
        }
        Quantity value = field.read(row);
        boolean usable = value == null ? field.isMissing(row) : isInRange(value);
        return usable
                ? null
                : declared.key() + " is not " + declared.range().toString().replace(",", "");
    }

    private boolean isForFormulas() {
        return declared.knowledge().equals("nothing");
    }

    /** A range has no holes, so it need not be asked about a value between two that it has accepted. */
    private boolean isInRange(Quantity value) {
        if (value.isMoment() || (isForFormulas() && value.form() != Quantity.Form.NUMBER)) {
            return false;
        }
        boolean lower = !anyInRange || value.isLessThan(least);
        boolean higher = !anyInRange || greatest.isLessThan(value);
        if (!lower && !higher) {
            return true;
        }
        if (!declared.range().contains(value.exact())) {
            return false;
        }
        anyInRange = true;
        least = lower ? value : least;
        greatest = higher ? value : greatest;
        return true;
    }

    /** Gives the job that was added last the value in its row. */
    void addToLast(InstanceBuilder jobs, Row row) {
        Quantity value = field.read(row);
        if (value == null && !field.isMissing(row)) {
            lost.add(field.flaw(row), row.line());
        } else if (value != null && isInRange(value)) {
            jobs.addToLast(declared, value);
            kept++;
        } else if (value != null && isForFormulas()) {
            lost.add(declared.key() + " is not a plain number in its range", row.line());
        }
    }

    /** Whether the column has only the name of the attribute, and holds something else. */
    boolean isIgnored() {
        long misfits = lost.entries().stream().mapToLong(SkippedRows::count).sum();
        return isForFormulas() && !asked && (misfits > kept || field.hasOpenSpelling());
    }

    Optional<String> note() {
        if (field.hasOpenSpelling()) {
            return Optional.of("The jobs were kept without a " + declared.key()
                    + ". Its column was ignored, as its cells can be read in two ways. To use it, name it with the option "
                    + declared.key() + ".");
        }
        if (isIgnored()) {
            return Optional.of("The jobs were kept without a " + declared.key()
                    + ". Its column was ignored, as most of its cells do not fit: " + lost.summary()
                    + ". To keep those that do, name it with the option " + declared.key() + ".");
        }
        return lost.entries().isEmpty()
                ? Optional.empty()
                : Optional.of("Some jobs were kept without a " + declared.key() + ": " + lost.summary() + ".");
    }
}
