package org.flowtime.server.store;

import com.github.kagkarlsson.scheduler.boot.config.DbSchedulerCustomizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.apache.coyote.ProtocolHandler;
import org.apache.tomcat.util.threads.TaskQueue;
import org.apache.tomcat.util.threads.TaskThreadFactory;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.tomcat.TomcatProtocolHandlerCustomizer;
import org.springframework.boot.tomcat.autoconfigure.TomcatServerProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/**
 * Threads that nothing interrupts while they work, for all that touches the database. An interrupt closes H2's file in
 * mid-write, which can corrupt it, and the stock pools interrupt whatever still runs when the service stops.
 */
@Configuration(proxyBeanMethods = false)
class UninterruptedThreads {
    @Bean
    DbSchedulerCustomizer queueThreads(@Value("${db-scheduler.threads}") int workers) {
        return new DbSchedulerCustomizer() {
            @Override
            public Optional<ExecutorService> executorService() {
                return Optional.of(pool("worker-", workers));
            }

            @Override
            public Optional<ExecutorService> dueExecutor() {
                return Optional.of(pool("queue-poll-", 1));
            }

            @Override
            public Optional<ScheduledExecutorService> housekeeperExecutor() {
                return Optional.of(timers("queue-maintenance-", 3));
            }
        };
    }

    /** Tomcat stops only a pool that it made itself. */
    @Bean
    TomcatProtocolHandlerCustomizer<ProtocolHandler> requestThreads(TomcatServerProperties tomcat) {
        return handler -> {
            TaskQueue queue = new TaskQueue(tomcat.getThreads().getMaxQueueCapacity());
            var pool = new org.apache.tomcat.util.threads.ThreadPoolExecutor(
                    Math.min(
                            tomcat.getThreads().getMinSpare(),
                            tomcat.getThreads().getMax()),
                    tomcat.getThreads().getMax(),
                    1,
                    TimeUnit.MINUTES,
                    queue,
                    daemons("request-"));
            queue.setParent(pool);
            handler.setExecutor(pool);
        };
    }

    static ExecutorService pool(String name, int size) {
        return new ThreadPoolExecutor(size, size, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), daemons(name)) {
            @Override
            public List<Runnable> shutdownNow() {
                return stopWithoutInterrupt(this);
            }
        };
    }

    static ScheduledExecutorService timers(String name, int size) {
        return new ScheduledThreadPoolExecutor(size, daemons(name)) {
            @Override
            public List<Runnable> shutdownNow() {
                return stopWithoutInterrupt(this);
            }
        };
    }

    private static List<Runnable> stopWithoutInterrupt(ThreadPoolExecutor pool) {
        pool.shutdown();
        List<Runnable> unstarted = new ArrayList<>();
        pool.getQueue().drainTo(unstarted);
        return unstarted;
    }

    private static ThreadFactory daemons(String name) {
        return new TaskThreadFactory(name, true, Thread.NORM_PRIORITY);
    }
}
