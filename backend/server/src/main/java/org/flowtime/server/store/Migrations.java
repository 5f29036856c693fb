package org.flowtime.server.store;

import java.util.Arrays;
import java.util.List;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationInfo;
import org.springframework.boot.flyway.autoconfigure.FlywayMigrationStrategy;
import org.springframework.context.annotation.DependsOn;
import org.springframework.stereotype.Component;

/**
 * Brings an older store up to date, and refuses a newer one before anything in it is changed. Each release that stores
 * anything new has a migration of its own, so the migrations speak for the documents and the blobs too.
 */
@Component
@DependsOn("h2File") // It frees the room that H2 needs to open its file on a full disk.
class Migrations implements FlywayMigrationStrategy {
    @Override
    public void migrate(Flyway flyway) {
        List<String> unknown = Arrays.stream(flyway.info().applied())
                .filter(migration ->
                        migration.isVersioned() && !migration.getState().isResolved())
                .map(MigrationInfo::getVersion)
                .map(version -> "V" + version)
                .toList();
        if (!unknown.isEmpty()) {
            throw new NewerStoreException(unknown);
        }
        flyway.migrate();
    }
}
