package org.flowtime.trace;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.flowtime.model.Limits;
import org.flowtime.trace.internal.TraceReader;
import org.flowtime.trace.internal.file.Refusal;

/** Reads a job log, a table or a workbook. The format is told from the content, and the file is streamed. */
public final class Traces {
    private Traces() {}

    /** Reads with no options and the default limits. */
    public static Trace read(Path path) throws IOException {
        return read(path, Map.of(), Limits.DEFAULT);
    }

    /**
     * Reads a file, compressed or not.
     *
     * @throws UnreadableTraceException if it is broken, holds no job, or could be read in more than one way
     * @throws LimitExceededException if it is too large
     */
    public static Trace read(Path path, Map<ImportOption, String> options, Limits limits) throws IOException {
        try {
            return TraceReader.read(path, options, limits);
        } catch (Refusal refusal) {
            throw new UnreadableTraceException(refusal);
        }
    }
}
