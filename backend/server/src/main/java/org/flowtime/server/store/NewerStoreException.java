package org.flowtime.server.store;

import java.util.List;

/** The store has migrations that this release does not know, so the service does not start. */
public final class NewerStoreException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    NewerStoreException(List<String> unknownMigrations) {
        super("The store was upgraded by a newer Flowtime, and this one does not know its migration "
                + String.join(", ", unknownMigrations) + ". Nothing in it was changed.");
    }
}
