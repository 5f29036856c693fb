package org.flowtime.trace.internal.row;

import java.io.IOException;
import org.flowtime.trace.ImportOption;
import org.flowtime.trace.internal.file.TraceFile;

/** One kind of file. It only splits the file into rows; choosing columns and reading cells is shared by all formats. */
public interface TraceFormat {
    String name();

    /** Judges by the file's {@link TraceFile#head() head}. */
    boolean recognises(TraceFile file);

    Table open(TraceFile file) throws IOException;

    /** Whether the user has said how to split the file, which only a plain table heeds. */
    static boolean isSplitByHand(TraceFile file) {
        return file.option(ImportOption.DELIMITER) != null || file.option(ImportOption.HEADER) != null;
    }
}
