package org.flowtime.server.launch;

import org.flowtime.server.store.NewerStoreException;
import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;

/** Says plainly that the store is too new, in place of a stack trace. */
class NewerStoreAnalyzer extends AbstractFailureAnalyzer<NewerStoreException> {
    @Override
    protected FailureAnalysis analyze(Throwable failure, NewerStoreException cause) {
        return new FailureAnalysis(
                cause.getMessage(), "Start the newer Flowtime, or restore a backup from before the upgrade.", cause);
    }
}
