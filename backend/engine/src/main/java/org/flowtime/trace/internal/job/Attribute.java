package org.flowtime.trace.internal.job;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.flowtime.model.InstanceBuilder;
import org.flowtime.model.JobAttribute;
import org.flowtime.trace.SkippedRows;
import org.flowtime.trace.internal.cell.Quantity;
import org.flowtime.trace.internal.name.Role;
import org.flowtime.trace.internal.row.Row;
import org.jspecify.annotations.Nullable;

/** The column of a job attribute, read as its declaration says. */
final class Attribute {
    final JobAttribute declared;

    /** Whether the user named the column. */
    private final boolean asked;

    /** Files use the names of such attributes for much else, so a cell that does not fit never costs its row. */
    private final boolean isDispensable;

    private final Role role;
    private final Field field;
    private final List<Field> fields;
    private final SkipCounter lost = new SkipCounter();
    private Quantity least = Quantity.ZERO;
    private Quantity greatest = Quantity.ZERO;
    private boolean anyInRange;
    private long kept;

    /** Reads each job's value from the first of the fields that has one in range. */
    Attribute(Role role, List<Field> fields, boolean asked) {
        this.role = role;
        this.asked = asked;
        this.declared = requireNonNull(role.attribute());
        this.fields = fields;
        this.field = fields.get(0);
        this.isDispensable = role.isExtra() || declared.knowledge().equals("nothing");
        if (isDispensable && !asked) {
            fields.forEach(Field::makeDispensable);
        }
    }

    /** Why the row is no job, or null. A bad value costs the row only where a default would stand in for it unseen. */
    @Nullable
    String flaw(Row row) {
        if (declared.defaultText() == null || isDispensable) {
            return null;
        }
        Quantity value = field.read(row);
        boolean usable = value == null ? field.isMissing(row) : isInRange(value);
        return usable
                ? null
                : declared.key() + " is not " + declared.range().toString().replace(",", "");
    }

    /** Only a width's range has holes. Any other need not be asked about a value between two that it has accepted. */
    private boolean isInRange(Quantity value) {
        boolean mayBeTime = !isDispensable || declared == JobAttribute.WAIT;
        if (value.isMoment()
                || (!mayBeTime && value.form() != Quantity.Form.NUMBER)
                || (declared == JobAttribute.WIDTH && !value.isWhole())) {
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
    void addToLast(InstanceBuilder jobs, Row row, RowTimes times, RowTimes.Reading job) {
        Quantity value = role.isInstant() ? times.waitOf(job, row) : field.read(row);
        for (int next = 1; next < fields.size() && (value == null || !isInRange(value)); next++) {
            Quantity other = fields.get(next).read(row);
            value = other == null ? value : other;
        }
        if (value == null && !field.isMissing(row)) {
            lost.add(field.flaw(row), row.line());
        } else if (value != null && isInRange(value)) {
            jobs.addToLast(declared, value);
            kept++;
        } else if (value != null && isDispensable) {
            lost.add(declared.key() + " is not a plain number in its range", row.line());
        }
    }

    /** Whether the column has only the name of the attribute, and holds something else or nothing. */
    boolean isIgnored() {
        long invalidCells =
                lost.entries().stream().mapToLong(SkippedRows::count).sum();
        return (isDispensable && !asked && (invalidCells > kept || field.hasOpenSpelling()))
                || (role.isExtra()
                        && (kept == 0
                                || field.hasForeignUnit()
                                || fields.stream().noneMatch(Field::isReadable)));
    }

    Optional<String> note(int jobCount) {
        if (role.isExtra() && kept > 0 && isIgnored() && lost.entries().isEmpty() && !field.hasOpenSpelling()) {
            return Optional.of("The jobs were kept without a " + declared.key() + ", as the column " + field.name()
                    + (field.hasForeignUnit()
                            ? " has a unit and they have none. Give theirs with the option sizeUnit."
                            : " could not be read for each job."));
        }
        if (lost.entries().isEmpty() && !field.hasOpenSpelling()) {
            return role.isExtra() && kept > 0 && kept < jobCount
                    ? Optional.of("The " + declared.key() + " is missing for " + (jobCount - kept) + " of the "
                            + jobCount + " jobs.")
                    : Optional.empty();
        }
        if (field.hasOpenSpelling()) {
            return Optional.of("The jobs were kept without a " + declared.key()
                    + ". Its column was ignored, as its cells can be read in two ways. To use it, name it with the option "
                    + declared.key() + ".");
        }
        if (isIgnored() && !asked) {
            return Optional.of("The jobs were kept without a " + declared.key()
                    + ". Its column was ignored, as most of its cells do not fit: " + lost.summary()
                    + ". To keep those that do, name it with the option " + declared.key() + ".");
        }
        return Optional.of("Some jobs were kept without a " + declared.key() + ": " + lost.summary() + ".");
    }
}
