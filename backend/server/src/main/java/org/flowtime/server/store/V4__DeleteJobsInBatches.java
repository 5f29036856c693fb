package org.flowtime.server.store;

import org.flywaydb.core.api.migration.BaseJavaMigration;
import org.flywaydb.core.api.migration.Context;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import org.springframework.stereotype.Component;

/**
 * Lets an instance's chunks outlive it, listed in {@code deleted_instance}, so that they can be deleted a few at a time. This
 * is Java because each database has made up its own name for the foreign key. It can be run again after a kill.
 */
@Component
class V4__DeleteJobsInBatches extends BaseJavaMigration {
    @Override
    public void migrate(Context context) {
        JdbcTemplate jdbc = new JdbcTemplate(new SingleConnectionDataSource(context.getConnection(), true));
        jdbc.queryForList("""
                SELECT constraint_name FROM information_schema.table_constraints
                WHERE table_schema = CURRENT_SCHEMA AND LOWER(table_name) = 'instance_chunk' AND constraint_type = 'FOREIGN KEY'""", String.class)
                .forEach(name -> jdbc.execute("ALTER TABLE instance_chunk DROP CONSTRAINT \"" + name + "\""));
        jdbc.execute("CREATE TABLE IF NOT EXISTS deleted_instance (id VARCHAR(36) PRIMARY KEY)");
    }
}
