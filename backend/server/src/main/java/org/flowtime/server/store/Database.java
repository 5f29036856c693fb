package org.flowtime.server.store;

import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Writes that are on disk before they return. */
@Component
public class Database {
    private final JdbcClient jdbc;
    private final TransactionTemplate transactions;
    private final H2File h2;
    private final GroupCommit groups;

    Database(JdbcClient jdbc, TransactionTemplate transactions, H2File h2) {
        this.jdbc = jdbc;
        this.transactions = transactions;
        this.h2 = h2;
        this.groups = new GroupCommit(this::write);
    }

    public JdbcClient.StatementSpec sql(String statement) {
        return jdbc.sql(statement);
    }

    /** Stores all of the work or none of it. */
    public void write(Runnable work) {
        h2.reopenIfBroken();
        try {
            transactions.executeWithoutResult(status -> {
                h2.guardRollback();
                work.run();
            });
            h2.forceToDisk();
        } finally {
            h2.dropIfBroken();
        }
    }

    /** Like {@link #write}, for work that is brief, and that may be run on another thread or a second time. */
    public void writeSmall(Runnable work) {
        groups.write(work);
    }

    /** A table of documents; {@code noun} is what one is called in messages. */
    public <T> Documents<T> documents(String table, String noun, DocumentFormat<T> format) {
        return new Documents<>(this, table, noun, format);
    }
}
