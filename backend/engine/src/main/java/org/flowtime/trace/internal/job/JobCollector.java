package org.flowtime.trace.internal.job;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.flowtime.model.Column;
import org.flowtime.model.Instance;
import org.flowtime.model.InstanceBuilder;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.JobIds;
import org.flowtime.trace.ImportOption;
import org.flowtime.trace.Trace;
import org.flowtime.trace.TraceLayout;
import org.flowtime.trace.internal.cell.Quantity;
import org.flowtime.trace.internal.cell.Spellings;
import org.flowtime.trace.internal.cell.TotalsRows;
import org.flowtime.trace.internal.column.ColumnChoice;
import org.flowtime.trace.internal.column.Role;
import org.flowtime.trace.internal.file.Encodings;
import org.flowtime.trace.internal.file.Refusal;
import org.flowtime.trace.internal.file.TraceFile;
import org.flowtime.trace.internal.row.Row;
import org.flowtime.trace.internal.row.Table;
import org.jspecify.annotations.Nullable;

/** Turns each data row into a job, or into an entry among the skipped. */
public final class JobCollector {
    private static final int MOST_ROWS_PER_JOB = 5;

    private final Table table;
    private final TraceFile file;
    private final int idColumn;
    private final Field release;
    /** The size, or where there is a {@link #start}, the end. */
    private final Field size;

    private final @Nullable Field start;
    private final List<Attribute> attributes = new ArrayList<>();

    private final InstanceBuilder jobs = new InstanceBuilder();
    private final SkipLedger skipped = new SkipLedger();
    private final TotalsRows totals = new TotalsRows();
    private long rows;

    public JobCollector(Table table, ColumnChoice columns, Spellings spellings, TraceFile file) {
        this.table = table;
        this.file = file;
        Function<Role, @Nullable Field> field = role -> columns.of(role) == ColumnChoice.NONE
                ? null
                : new Field(role, columns.of(role), table, spellings, file.limits);
        idColumn = columns.of(Role.ID);
        release = requireNonNull(field.apply(Role.RELEASE));
        start = field.apply(Role.START);
        size = requireNonNull(field.apply(start == null ? Role.SIZE : Role.END));
        List<Field> times = new ArrayList<>(
                Stream.of(release, size, start).filter(Objects::nonNull).toList());
        for (Role role : Role.ATTRIBUTES) {
            Field column = field.apply(role);
            if (column != null) {
                attributes.add(new Attribute(requireNonNull(role.attribute()), column));
                if (role.equals(Role.PREDICTION)) {
                    times.add(column);
                }
            }
        }
        Field.shareUnit(times);
    }

    public void add(Row row) {
        if (++rows > (long) MOST_ROWS_PER_JOB * file.limits.jobs()) {
            file.limits.checkJobCount("file", rows);
        }
        String flaw = table.flaw(row);
        flaw = flaw == null ? addJob(row) : flaw;
        if (flaw != null) {
            skipped.add(flaw, row.line());
        }
    }

    /** Returns why the row is no job, or null once it is added. */
    private @Nullable String addJob(Row row) {
        Quantity released = release.read(row);
        Quantity work = size.read(row);
        if (released == null || work == null) {
            return (released == null ? release : size).flaw(row);
        }
        if (start != null) {
            Quantity started = start.read(row);
            if (started == null || started.isMoment() != work.isMoment()) {
                return started == null ? start.flaw(row) : "only one of start and end is a date";
            }
            work = Quantity.of(work.exact().subtract(started.exact()));
        }
        if (work.signum() <= 0) {
            return work.signum() == 0 ? "size is zero" : "size is negative";
        }
        if (work.isMoment()) {
            return "size is a date";
        }
        for (Attribute attribute : attributes) {
            String flaw = attribute.read(row);
            if (flaw != null) {
                return flaw;
            }
        }
        String id = idColumn == ColumnChoice.NONE ? "" : table.idFrom(row.cell(idColumn));
        if (id.length() > JobIds.LONGEST) {
            return "id is longer than " + JobIds.LONGEST + " characters";
        }
        if (table.mayBeFromSpreadsheet() && totals.isTotals(row, work.rough())) {
            return "a row of totals";
        }
        release.checkKind(released, row);
        checkId(id, row);
        jobs.add(id.isEmpty() ? null : id, released, work, null, null);
        for (Attribute attribute : attributes) {
            attribute.addToLast(jobs, row);
        }
        jobs.checkLimits("file", file.limits);
        return null;
    }

    private void checkId(String id, Row row) {
        if (file.encodingIsGuessed && Encodings.looksMisread(id)) {
            throw new Refusal(
                    ImportOption.ENCODING,
                    "The file is not UTF-8, and the id on line " + row.line()
                            + " does not read as Western text either: " + InvalidInputException.quote(id)
                            + ". Name its code page with the option encoding, such as encoding=windows-1251, or save it as UTF-8.",
                    Encodings.COMMON);
        }
    }

    public Trace finish(TraceLayout layout) {
        if (jobs.jobCount() == 0) {
            throw new Refusal(
                    "No row holds a usable job: " + (rows == 0 ? "there are only comments" : skipped.summary()) + ".");
        }
        Instance instance = jobs.build();
        return new Trace(instance, layout, skipped.entries(), notes(instance));
    }

    private List<String> notes(Instance instance) {
        List<String> notes = new ArrayList<>(table.notes);
        if (file.encodingIsGuessed) {
            notes.add(
                    "The file is not UTF-8, so it was read as windows-1252. If ids look wrong, name its code page with the option encoding.");
        }
        jobs.noteOnIds().ifPresent(notes::add);
        attributes.forEach(attribute -> attribute.note().ifPresent(notes::add));
        Column times = instance.releases();
        if (table.mayBeFromSpreadsheet()
                && times.doubleAt(times.indexOfMin()) > 36_000
                && times.doubleAt(times.indexOfMax()) < 55_000) {
            notes.add(
                    "The releases look like a spreadsheet's day numbers, and were read as plain numbers. If they are dates, format them as dates and save the file again.");
        }
        return notes;
    }
}
