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

    Database(JdbcClient jdbc, TransactionTemplate transactions, H2File h2) {
        this.jdbc = jdbc;
        this.transactions = transactions;
        this.h2 = h2;
    }

    public JdbcClient.StatementSpec sql(String statement) {
        return jdbc.sql(statement);
    }

    /** Stores all of the work or none of it. */
    public void write(Runnable work) {
        transactions.executeWithoutResult(status -> work.run());
        h2.forceToDisk();
    }

    /** A table of documents; {@code noun} is what one is called in messages. */
    public <T> Documents<T> documents(String table, String noun, Class<T> type) {
        return new Documents<>(this, table, noun, type);
    }
}
