package org.flowtime.server.simulation;

import java.util.Optional;
import org.flowtime.server.store.Database;
import org.springframework.stereotype.Component;

/** Takes back simulations that a feature has stored along the way, and no longer needs. */
@Component
public class ProvisionalSimulations {
    private final Database database;

    ProvisionalSimulations(Database database) {
        this.database = database;
    }

    /** Within a {@link Database#write}. Its instance goes too, unless another result has come to use it. */
    public void discard(String id) {
        Optional<String> instance = database.sql("SELECT instance_id FROM simulation WHERE id = ?")
                .param(id)
                .query(String.class)
                .optional();
        database.sql("DELETE FROM simulation WHERE id = ?").param(id).update();
        instance.filter(this::isUnused).ifPresent(unused -> {
            database.sql("DELETE FROM instance_chunk WHERE instance_id = ?")
                    .param(unused)
                    .update();
            database.sql("DELETE FROM instance WHERE id = ?").param(unused).update();
        });
    }

    /** The lock keeps a new result from coming to use it meanwhile. */
    private boolean isUnused(String instance) {
        return finds("SELECT id FROM instance WHERE id = ? FOR UPDATE", instance)
                && !finds("SELECT id FROM simulation WHERE instance_id = ? LIMIT 1", instance)
                && !finds("SELECT id FROM sweep WHERE instance_id = ? LIMIT 1", instance);
    }

    private boolean finds(String query, String id) {
        return database.sql(query).param(id).query(String.class).optional().isPresent();
    }
}
