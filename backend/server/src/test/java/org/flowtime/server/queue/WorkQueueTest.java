package org.flowtime.server.queue;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyList;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.doThrow;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.exceptions.FailedToScheduleBatchException;
import com.github.kagkarlsson.scheduler.task.TaskDescriptor;
import java.sql.SQLException;
import java.util.Map;
import org.flowtime.server.Requests;
import org.flowtime.server.store.Database;
import org.junit.jupiter.api.Test;
import org.mockito.AdditionalAnswers;
import org.springframework.dao.DataAccessException;

class WorkQueueTest {
    @Test
    void aFailureToQueueUnitsIsOneOfTheDatabase() {
        Database database = mock();
        Scheduler scheduler = mock();
        UnitStore<?, ?> store = mock();
        WorkPlan plan = mock();
        when(plan.units()).thenReturn(Map.of(new QueueUnit("plan", 0, 1), 1L));
        SQLException lost = new SQLException("The connection is lost.");
        when(store.task()).thenReturn(TaskDescriptor.of("unit"));
        doAnswer(AdditionalAnswers.answerVoid(Runnable::run)).when(database).write(any());
        doThrow(new FailedToScheduleBatchException("Failed.", lost))
                .when(scheduler)
                .scheduleBatch(anyList());
        WorkQueue queue = new WorkQueue(database, scheduler, Requests.INPUTS);

        assertThatThrownBy(() -> queue.submit(store, plan, () -> {}))
                .isInstanceOf(DataAccessException.class)
                .hasRootCause(lost);
    }
}
