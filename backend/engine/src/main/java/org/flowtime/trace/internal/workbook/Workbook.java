package org.flowtime.trace.internal.workbook;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.flowtime.model.InvalidInputException;
import org.flowtime.trace.ImportOption;
import org.flowtime.trace.internal.file.Refusal;
import org.flowtime.trace.internal.file.TraceFile;
import org.flowtime.trace.internal.name.ColumnNames;
import org.flowtime.trace.internal.row.Row;
import org.flowtime.trace.internal.row.Rows;
import org.flowtime.trace.internal.row.Table;
import org.flowtime.trace.internal.table.HeadedTable;
import org.flowtime.trace.internal.table.TableShape;
import org.jspecify.annotations.Nullable;

/** The rows of the one sheet of an xlsx workbook that holds the jobs. */
public final class Workbook implements Rows {
    private static final int MOST_SHEETS_SEARCHED = 50;

    private final Deque<Closeable> opened = new ArrayDeque<>();
    private Iterator<? extends Row> rows = Collections.emptyIterator();

    private Workbook() {}

    public static Table open(TraceFile file) throws IOException {
        Workbook workbook = new Workbook();
        try {
            return workbook.table(file);
        } catch (IOException | RuntimeException failure) {
            workbook.close();
            throw explained(failure);
        }
    }

    /** The library reports a damaged file by whatever exception its parsing runs into. */
    private static InvalidInputException explained(Exception failure) {
        return failure instanceof InvalidInputException known
                ? known
                : new Refusal("This is not a readable .xlsx workbook. Save it again as .xlsx or CSV.");
    }

    private Table table(TraceFile file) throws IOException {
        Path path = file.contents.path();
        WorkbookGuard.Findings found = WorkbookGuard.check(path, file.limits);
        if (found.hasDateCells()) {
            path = file.contents.scratchFile();
            DateCells.retype(file.contents.path(), path);
        }
        ReadableWorkbook book = new ReadableWorkbook(
                path.toFile(),
                new ReadingOptions(/* withCellFormat= */ found.hasStyles(), /* cellInErrorIfParseError= */ true));
        opened.push(book);
        List<Sheet> sheets = book.getSheets().toList();
        Sheet sheet = chosenSheet(book, sheets, file);
        Table table = new HeadedTable(start(book, sheet, file), this, null);
        table.change(row -> {
            if (isHidden(row)) {
                table.notes.add(
                        "The sheet has hidden rows, which were read like the others. Delete them if they are no jobs, or filter with the option where.");
            }
            return row;
        });
        if (sheets.size() > 1) {
            table.notes.add("The jobs come from the sheet " + InvalidInputException.quote(sheet.getName()) + ".");
        }
        return table;
    }

    private static boolean isHidden(Row row) {
        return row instanceof SheetRow cells && cells.isHidden() && row.usedWidth() > 0;
    }

    private Sheet chosenSheet(ReadableWorkbook book, List<Sheet> sheets, TraceFile file) throws IOException {
        List<String> names = sheets.stream().map(Sheet::getName).toList();
        String asked = file.option(ImportOption.SHEET);
        if (asked != null) {
            List<Integer> found = ColumnNames.byNameOrPosition(names, asked);
            if (found.size() != 1) {
                throw new Refusal(
                        ImportOption.SHEET,
                        "There is no sheet " + InvalidInputException.quote(asked) + ". The sheets are: "
                                + String.join(", ", names) + ".",
                        names);
            }
            return sheets.get(found.get(0));
        }
        List<Sheet> named = new ArrayList<>();
        List<Sheet> withValues = new ArrayList<>();
        for (Sheet sheet : sheets.stream()
                .filter(each -> each.getVisibility() == SheetVisibility.VISIBLE)
                .limit(MOST_SHEETS_SEARCHED)
                .toList()) {
            TableShape shape = start(book, sheet, file);
            if (!shape.data().isEmpty()) {
                (shape.namedColumns() >= 2 ? named : withValues).add(sheet);
            }
        }
        List<Sheet> candidates = named.isEmpty() ? withValues : named;
        if (candidates.size() > 1) {
            List<String> choices = candidates.stream().map(Sheet::getName).toList();
            throw new Refusal(
                    ImportOption.SHEET,
                    "Several sheets could hold the jobs: " + String.join(", ", choices)
                            + ". Choose one with the option sheet.",
                    choices);
        }
        return candidates.isEmpty() ? sheets.get(0) : candidates.get(0);
    }

    private TableShape start(ReadableWorkbook book, Sheet sheet, TraceFile file) throws IOException {
        var stream = sheet.openStream();
        opened.push(stream::close);
        rows = stream.filter(row -> row.getRowNum() > file.skip)
                .map(row -> new SheetRow(row, book.isDate1904()))
                .iterator();
        List<Row> sample = new ArrayList<>();
        fillSample(sample);
        return TableShape.of(sample, file);
    }

    @Override
    public @Nullable Row next() {
        try {
            return rows.hasNext() ? rows.next() : null;
        } catch (RuntimeException failure) {
            throw explained(failure);
        }
    }

    @Override
    public void close() throws IOException {
        while (!opened.isEmpty()) {
            opened.pop().close();
        }
    }
}
