package org.flowtime.trace;

import java.io.IOException;

/** One kind of file. It only splits the file into rows; choosing columns and reading cells is shared by all formats. */
interface TraceFormat {
    String name();

    /** Judges by the file's {@link TraceFile#head() head}. */
    boolean recognises(TraceFile file);

    Table open(TraceFile file) throws IOException;
}
