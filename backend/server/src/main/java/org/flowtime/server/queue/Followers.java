package org.flowtime.server.queue;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The queued work that some client of this copy of the service is waiting for. */
final class Followers {
    private static final Duration BETWEEN_REQUESTS = Duration.ofSeconds(2);

    private final Map<String, Integer> waiting = new ConcurrentHashMap<>();
    private final Cache<String, Boolean> lately =
            Caffeine.newBuilder().expireAfterWrite(BETWEEN_REQUESTS).build();

    /** A request that waits. */
    @FunctionalInterface
    interface Waiting<T> {
        T get() throws InterruptedException;
    }

    <T> T follow(String id, Waiting<T> request) throws InterruptedException {
        waiting.merge(id, 1, Integer::sum);
        try {
            T reply = request.get();
            lately.put(id, true);
            return reply;
        } finally {
            waiting.computeIfPresent(id, (key, count) -> count == 1 ? null : count - 1);
        }
    }

    boolean isFollowed(String id) {
        return waiting.containsKey(id) || lately.getIfPresent(id) != null;
    }
}
