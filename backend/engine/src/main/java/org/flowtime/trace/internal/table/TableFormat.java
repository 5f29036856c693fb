package org.flowtime.trace.internal.table;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.flowtime.model.InvalidInputException;
import org.flowtime.trace.ImportOption;
import org.flowtime.trace.internal.file.Refusal;
import org.flowtime.trace.internal.file.TraceFile;
import org.flowtime.trace.internal.row.Row;
import org.flowtime.trace.internal.row.Rows;
import org.flowtime.trace.internal.row.Table;
import org.flowtime.trace.internal.row.TraceFormat;
import org.flowtime.trace.internal.workbook.Workbook;

/** CSV, TSV, text in columns and xlsx workbooks, as people and spreadsheets save them. */
public final class TableFormat implements TraceFormat {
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
        if (file.isZip()) {
            return Workbook.open(file);
        }
        Delimiter delimiter = delimiterOf(file);
        Rows rows = delimiter.split(file.lines(), file.head());
        List<Row> sample = rows.sample();
        try {
            return new HeadedTable(TableShape.of(sample, file), rows, delimiter);
        } catch (InvalidInputException noSuchHeader) {
            rows.close();
            throw noSuchHeader;
        }
    }

    private static Delimiter delimiterOf(TraceFile file) throws IOException {
        String asked = file.choice(
                ImportOption.DELIMITER,
                Arrays.stream(Delimiter.values())
                        .map(delimiter -> delimiter.key)
                        .toList());
        Delimiter best = Delimiter.COMMA;
        double bestFit = 0;
        for (Delimiter delimiter : Delimiter.values()) {
            if (delimiter.key.equals(asked)) {
                return delimiter;
            }
            double fit = TableShape.of(firstRows(delimiter, file.head()), file).fit();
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
