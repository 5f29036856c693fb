package org.flowtime.server.sweep;

import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.TaskDescriptor;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import java.time.Duration;
import java.time.Instant;
import org.flowtime.server.store.Database;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Tells db-scheduler how to do a {@link Unit}. */
@Configuration
class UnitTask {
    static final TaskDescriptor<Void> DESCRIPTOR = TaskDescriptor.of("sweep-unit");

    private static final Duration RETRY = Duration.ofSeconds(2);

    @Bean
    Task<Void> sweepUnit(UnitRunner runner, Database database) {
        return Tasks.custom(DESCRIPTOR)
                .onFailure(new FailureHandler.OnFailureRetryLater<>(RETRY))
                .onDeadExecutionRevive()
                .execute((instance, context) -> {
                    boolean finished =
                            runner.run(Unit.named(instance.getId()), context.getSchedulerState()::isShuttingDown);
                    if (database.isClosed()) {
                        // The next start finds the unit without a heartbeat, and takes it up.
                        return (done, operations) -> {};
                    }
                    return finished
                            ? new CompletionHandler.OnCompleteRemove<>()
                            : (done, operations) ->
                                    operations.reschedule(done, Instant.now().plus(RETRY));
                });
    }
}
