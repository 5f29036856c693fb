package org.flowtime.trace.internal.parquet;

import java.io.IOException;
import java.util.List;
import org.flowtime.trace.ImportOption;
import org.flowtime.trace.internal.file.Contents;
import org.flowtime.trace.internal.file.Refusal;
import org.flowtime.trace.internal.file.TraceFile;
import org.flowtime.trace.internal.row.Table;
import org.flowtime.trace.internal.row.TraceFormat;

/**
 * Apache Parquet. A nested field is a column by its dotted path; lists and maps are left out.
 *
 * <p>An INTERVAL is read unless it has months. A column that is not used cannot fail the file.
 */
public final class ParquetFormat implements TraceFormat {
    @Override
    public String name() {
        return "parquet";
    }

    @Override
    public boolean recognises(TraceFile file) {
        return file.contents.kind() == Contents.Kind.PARQUET;
    }

    @Override
    public Table open(TraceFile file) throws IOException {
        if (!recognises(file)) {
            throw new Refusal(
                    ImportOption.FORMAT, "This is not a Parquet file. Leave the option format out.", List.of());
        }
        try {
            Class.forName(
                    "org.apache.parquet.format.converter.ParquetMetadataConverter",
                    false,
                    getClass().getClassLoader());
        } catch (ClassNotFoundException absent) {
            throw new Refusal(
                    "Reading Parquet needs the library blue.strategic.parquet:parquet-floor. Add it, or save the table as CSV.");
        }
        return ParquetRows.open(file);
    }
}
