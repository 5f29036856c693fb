package org.flowtime.trace.internal.job;

import static org.flowtime.model.InvalidInputException.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.flowtime.trace.internal.column.ColumnChoice;
import org.flowtime.trace.internal.meaning.Meaning;
import org.flowtime.trace.internal.meaning.Meanings;
import org.flowtime.trace.internal.name.ColumnNames;
import org.flowtime.trace.internal.name.Role;
import org.flowtime.trace.internal.row.Row;
import org.flowtime.trace.internal.row.Table;

/** Looks at the jobs as a whole for signs that the file was misread, and names the option that would repair it. */
final class MisreadChecks {
    /** The years 1998 to 2050, as spreadsheets count days. */
    private static final double FIRST_DAY_NUMBER = 36_000;

    private static final double LAST_DAY_NUMBER = 55_000;
    private static final int MANY_JOBS = 10;

    private final Table table;
    private final ColumnChoice columns;
    private final Meanings meanings;
    private double earliest = Double.POSITIVE_INFINITY;
    private double latest = Double.NEGATIVE_INFINITY;
    private double totalSize;
    private int jobs;
    private double last = Double.NEGATIVE_INFINITY;
    private int falls;

    MisreadChecks(Table table, ColumnChoice columns, Meanings meanings) {
        this.table = table;
        this.columns = columns;
        this.meanings = meanings;
    }

    void add(double release, double size) {
        earliest = release < earliest ? release : earliest;
        latest = release > latest ? release : latest;
        totalSize += size;
        jobs++;
        falls += release < last ? 1 : 0;
        last = release;
    }

    List<String> notes(long rows) {
        List<String> notes = new ArrayList<>();
        Role release = Stream.of(Role.RELEASE, Role.GAPS)
                .filter(columns::has)
                .findFirst()
                .orElse(columns.has(Role.SIZE) && columns.has(Role.END) ? Role.END : null);
        if (release != null) {
            Meaning size = meanings.of(columns.has(Role.SIZE) ? Role.SIZE : Role.END);
            dayNumbers(meanings.of(release))
                    .or(() -> strays(meanings.of(release)))
                    .or(() -> load(meanings.of(release), size))
                    .ifPresent(notes::add);
            foldedDays().or(this::unsummedGaps).ifPresent(notes::add);
        }
        countOnTop(rows).ifPresent(notes::add);
        return notes;
    }

    private Optional<String> dayNumbers(Meaning release) {
        boolean asWritten = release.isBare() && release.unit() == meanings.target();
        boolean plausible = table.mayBeFromSpreadsheet()
                || !columns.evidence().sampleOf(release.column()).isWholeNumbers();
        return asWritten && plausible && earliest > FIRST_DAY_NUMBER && latest < LAST_DAY_NUMBER
                ? Optional.of(
                        "The releases in " + columns.quoted(release.role())
                                + " look like a spreadsheet's day numbers, and were not read as days. If they are dates, add releaseUnit=d, and sizeUnit if the sizes are plain numbers.")
                : Optional.empty();
    }

    private Optional<String> strays(Meaning release) {
        return release.source() == Meaning.Source.EPOCH && earliest < latest / 100
                ? Optional.of(
                        "The first releases in " + columns.quoted(release.role())
                                + " were taken to count from 1970, but some are near 0. Remove those rows if 0 means unknown, or give the unit with the option releaseUnit.")
                : Optional.empty();
    }

    /** Neighbouring units differ 24, 60 or 1000 times. A few jobs can make any load, so they get more room. */
    private Optional<String> load(Meaning release, Meaning size) {
        double load = totalSize / (latest - earliest);
        double bound = jobs >= MANY_JOBS ? 20 : 200;
        boolean bare = release.isBare() || size.isBare();
        boolean absurd =
                bare ? load > bound || load < 1 / bound : release.source() == Meaning.Source.EPOCH && load < 1e-5;
        if (!absurd || jobs < 3 || latest == earliest || release.column() == columns.of(Role.START)) {
            return Optional.empty();
        }
        return Optional.of(String.format(
                Locale.ROOT,
                "These jobs make a load of %s, as they would if %s were in a %s unit than %s. If it is, give both with the options releaseUnit and sizeUnit.",
                String.format(Locale.ROOT, load >= 100 && load < 1e9 ? "%,.0f" : "%.2g", load),
                columns.quoted(size.role()),
                load > 1 ? "smaller" : "larger",
                columns.quoted(release.role())));
    }

    /** Times of day that are plain numbers, such as 9.5 hours, are not paired with dates unasked. */
    private Optional<String> foldedDays() {
        if (falls == 0
                || !columns.has(Role.RELEASE)
                || columns.evidence().sampleOf(columns.of(Role.RELEASE)).isDated()) {
            return Optional.empty();
        }
        return columns.unusedDates()
                .map(dates -> "The releases in " + columns.quoted(Role.RELEASE)
                        + " are not in order. If they start anew on each day in " + quote(dates) + ", add date=" + dates
                        + ".");
    }

    /** Gaps fall from one row to the next half of the time, and releases seldom do. */
    private Optional<String> unsummedGaps() {
        int column = columns.of(Role.RELEASE);
        boolean unnamed = column != ColumnChoice.NONE
                && !columns.isAsked(Role.GAPS)
                && !ColumnNames.usual(table.columns, Role.RELEASE).contains(column)
                && table.layout().columnOf(Role.RELEASE, table.columns).isEmpty()
                && !columns.evidence().sampleOf(column).isDated();
        return unnamed && jobs > 3 && 4 * falls >= jobs && earliest >= 0 && earliest < latest / 2
                ? Optional.of(
                        "The numbers in " + columns.quoted(Role.RELEASE)
                                + " go up and down. If they are the times between releases, give that column as gaps, in place of release.")
                : Optional.empty();
    }

    /** Exercises often start with the number of jobs, and perhaps a quantum. */
    private Optional<String> countOnTop(long rows) {
        Row first = table.sample.get(0);
        boolean couldBeJob = first.usedWidth() >= table.columns.size();
        return !table.hasHeader
                        && couldBeJob
                        && rows > 2
                        && first.cell(0).strip().equals(String.valueOf(rows - 1))
                ? Optional.of("Line " + first.line()
                        + " starts with the number of rows below it, and was read as a job. If it is none, add skip="
                        + first.line() + ".")
                : Optional.empty();
    }
}
