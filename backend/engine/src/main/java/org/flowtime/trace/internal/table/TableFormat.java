package org.flowtime.trace.internal.table;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.flowtime.model.InvalidInputException;
import org.flowtime.trace.ImportOption;
import org.flowtime.trace.internal.cell.PlainNumbers;
import org.flowtime.trace.internal.file.Contents;
import org.flowtime.trace.internal.file.Refusal;
import org.flowtime.trace.internal.file.TraceFile;
import org.flowtime.trace.internal.row.Delimiter;
import org.flowtime.trace.internal.row.Row;
import org.flowtime.trace.internal.row.Rows;
import org.flowtime.trace.internal.row.Table;
import org.flowtime.trace.internal.row.TraceFormat;
import org.flowtime.trace.internal.workbook.Workbook;
import org.jspecify.annotations.Nullable;

/** CSV, TSV, text in columns and xlsx workbooks, as people and spreadsheets save them. */
public final class TableFormat implements TraceFormat {
    private static final Pattern FENCED_JSON = Pattern.compile("\\s*+```\\w*+\\s++(\\[\\s*+)?\\{");
    private static final Pattern XML = Pattern.compile("(?i)\\s*+<(\\?xml|!doctype|!--|\\w++( [^<>]*+)?>\\s*+<[/\\w])");

    @Override
    public String name() {
        return "table";
    }

    @Override
    public boolean recognises(TraceFile file) {
        return true;
    }

    @Override
    public Table open(TraceFile file) throws IOException {
        if (file.contents.kind() == Contents.Kind.WORKBOOK) {
            return Workbook.open(file);
        }
        if (XML.matcher(file.head()).lookingAt()) {
            throw new Refusal(
                    "This is XML or HTML, which is not read. Save the jobs as CSV or JSON; for JMeter, set jmeter.save.saveservice.output_format=csv.");
        }
        if (FENCED_JSON.matcher(file.head()).lookingAt()) {
            throw new Refusal("This is JSON inside a Markdown code fence. Remove the lines with the backticks.");
        }
        RuledColumns ruled = file.option(ImportOption.DELIMITER) == null ? RuledColumns.in(file.head()) : null;
        Delimiter delimiter = ruled == null ? delimiterOf(file) : null;
        Rows rows = delimiter != null
                ? delimiter.split(file.lines(), file.head())
                : Rows.ofLines(file.lines(), requireNonNull(ruled)::split);
        List<Row> sample = rows.sample();
        UnaryOperator<Row> repair = repairer(delimiter, sample);
        try {
            return new HeadedTable(
                    TableShape.of(sample.stream().map(repair).toList(), file),
                    delimiter == Delimiter.TAB ? rows.mapped(repair) : rows,
                    delimiter);
        } catch (InvalidInputException noSuchHeader) {
            rows.close();
            throw noSuchHeader;
        }
    }

    /** Splits again a row in which somebody typed spaces for tabs, if that gives it as many cells as the others. */
    private static UnaryOperator<Row> repairer(@Nullable Delimiter delimiter, List<Row> sample) {
        int width =
                delimiter == Delimiter.TAB ? Table.mostCommon(sample.stream().map(Row::width)) : 0;
        return row -> {
            if (row.width() >= width) {
                return row;
            }
            Row words = Delimiter.SPACES.splitPlainly(row.line(), String.join(" ", row.trimmed()));
            long numbers = words.trimmed().stream()
                    .filter(word -> PlainNumbers.read(word) != null)
                    .count();
            return words.width() == width && numbers >= (row.width() == 1 ? 2 : width) ? words : row;
        };
    }

    private static Delimiter delimiterOf(TraceFile file) throws IOException {
        String asked = file.choice(
                ImportOption.DELIMITER,
                Arrays.stream(Delimiter.values())
                        .map(delimiter -> delimiter.key)
                        .toList());
        if (asked != null) {
            return Delimiter.named(asked);
        }
        Delimiter best = Delimiter.COMMA;
        double bestFit = 0;
        for (Delimiter delimiter : EnumSet.complementOf(EnumSet.of(Delimiter.COLON))) {
            List<Row> rows = firstRows(delimiter, file.head());
            TableShape shape =
                    TableShape.of(rows.stream().map(repairer(delimiter, rows)).toList(), file);
            // Spaces would split at tabs too, and lose the empty cells between them.
            if (delimiter == Delimiter.TAB && shape.isFlawless()) {
                return delimiter;
            }
            double fit = shape.fit();
            if (fit > bestFit) {
                best = delimiter;
                bestFit = fit;
            }
        }
        return best;
    }

    /** As many as split without error: the wrong delimiter may trip over quotes, and the head may end inside one. */
    private static List<Row> firstRows(Delimiter delimiter, String head) throws IOException {
        List<Row> sample = new ArrayList<>();
        try (Rows rows = delimiter.split(new StringReader(head), head)) {
            rows.fillSample(sample);
            return sample;
        } catch (Refusal unsplittable) {
            return sample;
        }
    }
}
