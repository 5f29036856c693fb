package org.flowtime.server.launch;

import org.h2.api.ErrorCode;
import org.h2.jdbc.JdbcException;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.diagnostics.FailureAnalysis;
import org.springframework.boot.diagnostics.FailureAnalyzer;

/** Says plainly that another process has the data folder, in place of a stack trace. */
class FolderInUseAnalyzer implements FailureAnalyzer {
    @Override
    public @Nullable FailureAnalysis analyze(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof JdbcException h2 && h2.getErrorCode() == ErrorCode.DATABASE_ALREADY_OPEN_1) {
                return new FailureAnalysis(
                        "The data folder is in use by another Flowtime process.",
                        "Stop that process, or give this one a folder of its own with FLOWTIME_DATA. To share one store, point both at PostgreSQL with SPRING_DATASOURCE_URL.",
                        cause);
            }
        }
        return null;
    }
}
