package org.flowtime.trace;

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
import org.flowtime.model.Rational;
import org.jspecify.annotations.Nullable;

/** Turns each data row into a job, or into an entry among the skipped. */
final class JobCollector {
    private static final int MOST_ROWS_PER_JOB = 5;

    private final Table table;
    private final TraceFile file;
    private final int idColumn;
    private final Field release;
    /** The size, or where there is a {@link #start}, the end. */
    private final Field size;

    private final @Nullable Field start;
    private final @Nullable Field prediction;
    private final @Nullable Field signalAt;

    private final InstanceBuilder jobs = new InstanceBuilder();
    private final SkipLedger skipped = new SkipLedger();
    private final SkipLedger lostPredictions = new SkipLedger();
    private final TotalsRows totals = new TotalsRows();
    private long rows;

    JobCollector(Table table, ColumnChoice columns, Spellings spellings, TraceFile file) {
        this.table = table;
        this.file = file;
        Function<ImportOption, @Nullable Field> field = role -> columns.of(role) == ColumnChoice.NONE
                ? null
                : new Field(role, columns.of(role), table, spellings, file.limits);
        idColumn = columns.of(ImportOption.ID);
        release = requireNonNull(field.apply(ImportOption.RELEASE));
        start = field.apply(ImportOption.START);
        size = requireNonNull(field.apply(start == null ? ImportOption.SIZE : ImportOption.END));
        prediction = field.apply(ImportOption.PREDICTION);
        signalAt = field.apply(ImportOption.SIGNAL_AT);
        Field.shareUnit(Stream.of(release, size, start, prediction)
                .filter(Objects::nonNull)
                .toList());
    }

    void add(Row row) {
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
        Quantity fraction = signalAt == null ? null : signalAt.read(row);
        if (signalAt != null
                && (fraction == null
                        ? !signalAt.isMissing(row)
                        : fraction.signum() <= 0 || Rational.ONE.isLessThan(fraction.exact()))) {
            return "signalAt is not above 0 and at most 1";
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
        jobs.add(id.isEmpty() ? null : id, released, work, predictionOf(row), fraction);
        jobs.checkLimits("file", file.limits);
        return null;
    }

    private @Nullable Quantity predictionOf(Row row) {
        Quantity value = prediction == null ? null : prediction.read(row);
        if (prediction != null && value == null && !prediction.isMissing(row)) {
            lostPredictions.add(prediction.flaw(row), row.line());
        }
        return value == null || value.signum() <= 0 || value.isMoment() ? null : value;
    }

    private void checkId(String id, Row row) {
        if (file.encodingIsGuessed && Encodings.looksMisread(id)) {
            throw new UnreadableTraceException(
                    ImportOption.ENCODING,
                    "The file is not UTF-8, and the id on line " + row.line()
                            + " does not read as Western text either: " + InvalidInputException.quote(id)
                            + ". Name its code page with the option encoding, such as encoding=windows-1251, or save it as UTF-8.",
                    Encodings.COMMON);
        }
    }

    Trace finish(TraceLayout layout) {
        if (jobs.jobCount() == 0) {
            throw new UnreadableTraceException(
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
        if (!lostPredictions.entries().isEmpty()) {
            notes.add("Some jobs were kept without a prediction: " + lostPredictions.summary() + ".");
        }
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
