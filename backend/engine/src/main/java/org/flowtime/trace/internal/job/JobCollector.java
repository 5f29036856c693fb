package org.flowtime.trace.internal.job;

import static java.util.Objects.requireNonNullElse;
import static org.flowtime.model.InvalidInputException.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flowtime.model.Instance;
import org.flowtime.model.InstanceBuilder;
import org.flowtime.model.JobAttribute;
import org.flowtime.model.JobIds;
import org.flowtime.trace.ImportOption;
import org.flowtime.trace.Trace;
import org.flowtime.trace.TraceLayout;
import org.flowtime.trace.internal.cell.Spellings;
import org.flowtime.trace.internal.cell.Unit;
import org.flowtime.trace.internal.column.ColumnChoice;
import org.flowtime.trace.internal.column.RowFilter;
import org.flowtime.trace.internal.file.Encodings;
import org.flowtime.trace.internal.file.Refusal;
import org.flowtime.trace.internal.file.TraceFile;
import org.flowtime.trace.internal.meaning.Meanings;
import org.flowtime.trace.internal.name.Layout;
import org.flowtime.trace.internal.name.Role;
import org.flowtime.trace.internal.row.Row;
import org.flowtime.trace.internal.row.Table;
import org.jspecify.annotations.Nullable;

/** Turns each data row into a job, or into an entry among the skipped. */
public final class JobCollector {
    private static final int FEW_JOBS = 5;
    private static final long MANY_ROWS_PER_JOB = 20;

    private final Table table;
    private final TraceFile file;
    private final ColumnChoice columns;
    private final Meanings meanings;
    private final RowFilter filter;
    private final int idColumn;
    private final RowTimes times;
    private final Attribute[] attributes;
    private final MisreadChecks doubts;

    private final InstanceBuilder jobs = new InstanceBuilder();
    private final SkipCounter skipped = new SkipCounter();
    private final TotalsRows totals = new TotalsRows();
    private long rows;
    private long filteredOut;
    private long flawed;

    public JobCollector(Table table, ColumnChoice columns, Meanings meanings, Spellings spellings, TraceFile file) {
        this.table = table;
        this.file = file;
        this.columns = columns;
        this.meanings = meanings;
        Function<Role, List<Field>> fields = role -> columns.allOf(role).stream()
                .map(column -> new Field(role, column, table, columns, meanings, spellings))
                .toList();
        filter = columns.filter();
        idColumn = columns.of(Role.ID);
        times = new RowTimes(
                table,
                role -> columns.has(role) ? fields.apply(role).get(0) : null,
                columns.has(Role.SIZE) ? new Sizes(fields.apply(Role.SIZE), columns.sum) : null,
                new Days(table, columns, spellings));
        attributes = Role.ATTRIBUTES.stream()
                .filter(columns::has)
                .map(role -> new Attribute(role, fields.apply(role), columns.isAsked(role)))
                .toArray(Attribute[]::new);
        doubts = new MisreadChecks(table, columns, meanings);
    }

    public void add(Row row) {
        Table.checkRowCount(++rows, file.limits);
        String flaw = table.flaw(row);
        if (flaw != null) {
            flawed++;
        } else {
            times.pass(row);
            flaw = filter.flaw(row);
            filteredOut += flaw == null ? 0 : 1;
        }
        flaw = flaw == null ? addJob(row) : flaw;
        if (flaw != null) {
            skipped.add(flaw, row.line());
        }
    }

    /** Returns why the row is no job, or null once it is added. */
    private @Nullable String addJob(Row row) {
        RowTimes.Reading reading = times.read(row);
        String flaw = reading.flaw();
        for (int index = 0; flaw == null && index < attributes.length; index++) {
            flaw = attributes[index].flaw(row);
        }
        if (flaw != null) {
            return flaw;
        }
        String id = idColumn == ColumnChoice.NONE ? "" : table.idFrom(row.cell(idColumn));
        if (id.length() > JobIds.LONGEST) {
            return "id is longer than " + JobIds.LONGEST + " characters";
        }
        double size = reading.size().rough();
        if (table.mayBeFromSpreadsheet() && totals.isTotals(row, size)) {
            return "a row of totals";
        }
        times.checkKind(reading, row);
        checkId(id, row);
        jobs.add(id.isEmpty() ? null : id, reading.release(), reading.size(), null, null);
        for (Attribute attribute : attributes) {
            attribute.addToLast(jobs, row, times, reading);
        }
        jobs.checkLimits("file", file.limits);
        doubts.add(reading.instant().rough(), size);
        return null;
    }

    private void checkId(String id, Row row) {
        if (file.encodingIsGuessed && Encodings.looksMisread(id)) {
            throw new Refusal(
                    ImportOption.ENCODING,
                    "The file is not UTF-8, and the id on line " + row.line()
                            + " does not read as Western text either: " + quote(id)
                            + ". Name its code page with the option encoding, such as encoding=windows-1251, or save it as UTF-8.",
                    Encodings.COMMON);
        }
    }

    public Trace finish(TraceLayout layout) {
        if (jobs.jobCount() == 0
                || (jobs.jobCount() < FEW_JOBS && unusableRows() >= MANY_ROWS_PER_JOB * jobs.jobCount())) {
            throw filteredOut > 0 && filteredOut + flawed == rows ? filter.keptNothing() : noJobs(layout);
        }
        Instance instance = jobs.build();
        Map<String, String> chosen = new LinkedHashMap<>(layout.chosen());
        for (Attribute attribute : attributes) {
            if (attribute.isIgnored()) {
                instance = instance.with(attribute.declared, null);
                chosen.remove(attribute.declared.key());
            }
        }
        Unit unit = meanings.target();
        return new Trace(
                instance,
                new TraceLayout(layout.format(), layout.columns(), chosen, layout.rows()),
                skipped.entries(),
                notes(instance),
                unit == null ? null : unit.key(),
                meanings.explained().stream()
                        .filter(meaning -> chosen.containsKey(meaning.role()))
                        .toList(),
                table.machines);
    }

    /** In a known layout, rows that are no jobs are to be expected. Elsewhere they suggest the wrong columns. */
    private long unusableRows() {
        return table.layout().equals(Layout.NONE) ? rows - filteredOut - jobs.jobCount() : 0;
    }

    private Refusal noJobs(TraceLayout layout) {
        columns.checkIsTableOfJobs();
        String used = Stream.of(Role.RELEASE, Role.GAPS, Role.SIZE, Role.START, Role.END, Role.DATE)
                .filter(role -> layout.chosen().containsKey(role.key()))
                .map(role -> columns.quoted(role) + " as " + role.key())
                .collect(Collectors.joining(", "));
        String advice = table.layout().text("advice");
        return new Refusal(
                (jobs.jobCount() == 0 ? "No row holds" : "Only " + jobs.jobCount() + " of " + rows + " rows would give")
                        + " a usable job: " + (rows == 0 ? "there are only comments" : skipped.summary())
                        + ". The columns read were " + used + "."
                        + (advice != null
                                ? " " + advice
                                : jobs.jobCount() == 0
                                        ? ""
                                        : " Choose others, or say which rows are jobs with the option where."));
    }

    private List<String> notes(Instance instance) {
        List<String> notes = new ArrayList<>(table.notes);
        notes.addAll(doubts.notes(rows));
        if (unusableRows() > Math.max(FEW_JOBS, jobs.jobCount())) {
            notes.add(
                    "Only " + jobs.jobCount() + " of " + rows
                            + " rows gave a job. If the others are jobs too, choose other columns with the options release and size.");
        }
        if (columns.has(Role.GAPS) && flawed > 0) {
            notes.add("The gaps of rows that could not be split are lost, so any releases after them come too early.");
        }
        if (file.encodingIsGuessed) {
            notes.add(
                    "The file is not UTF-8, so it was read as windows-1252. If ids look wrong, name its code page with the option encoding.");
        }
        noteOnWidths(instance).ifPresent(notes::add);
        if (instance.attribute(JobAttribute.PRIORITY) != null
                && "highest".equals(table.layout().text("first"))) {
            notes.add(
                    table.layout().title()
                            + " gives the most urgent job the highest priority, but the policy priority runs the lowest first. For the log's own order, use rank(-priority) or queue(-priority).");
        }
        jobs.noteOnIds().ifPresent(notes::add);
        Arrays.stream(attributes)
                .forEach(attribute -> attribute.note(instance.jobCount()).ifPresent(notes::add));
        return notes;
    }

    private Optional<String> noteOnWidths(Instance instance) {
        int widest = instance.largestWidth();
        if (widest == 1) {
            return Optional.ofNullable(table.machines)
                    .filter(machines -> machines > 1)
                    .map(machines -> "The file is from a system of " + machines
                            + " processors. A run can have as many machines.");
        }
        int machines = Math.max(widest, requireNonNullElse(table.machines, 1));
        return Optional.of("The jobs are up to " + widest + " machines wide."
                + instance.wideLoad()
                        .map(load -> String.format(
                                Locale.ROOT,
                                " On %s%d machines, their widths make a load of %.3g.",
                                Objects.equals(table.machines, machines) ? "the file's " : "",
                                machines,
                                load.doubleValue() / machines))
                        .orElse("")
                + " A run counts widths only with the option wide."
                + (columns.isGuessed(Role.WIDTH)
                        ? " If " + columns.quoted(Role.WIDTH)
                                + " is not their width, choose another column with the option width, or none."
                        : ""));
    }
}
