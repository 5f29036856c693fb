package org.flowtime.server.instance;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;
import org.flowtime.model.Instance;
import org.flowtime.model.InstanceCodec;
import org.flowtime.model.JobIds;
import org.flowtime.model.Limits;
import org.flowtime.server.capacity.Capacity;
import org.flowtime.server.store.Database;
import org.flowtime.server.store.Documents;
import org.flowtime.server.web.Problem;
import org.flowtime.server.web.ProblemException;
import org.flowtime.simulation.Simulator;
import org.flowtime.sweep.Sample;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;

/** The stored instances, and the simulators that keep their sorted jobs and their optimum between requests. */
@Service
public class Instances {
    private static final int LEAST_WEIGHT = 1000;

    private final Documents<InstanceReply> documents;
    private final JobChunks chunks;
    private final Limits limits;
    /** Soft, so that work which was admitted always gets its memory. */
    private final Cache<Object, Simulator> simulators = Caffeine.newBuilder()
            .softValues()
            .executor(Runnable::run)
            .expireAfterAccess(Duration.ofMinutes(30))
            .maximumWeight(Runtime.getRuntime().maxMemory() / Capacity.BYTES_PER_JOB / 3)
            .<Object, Simulator>weigher(
                    (key, simulator) -> LEAST_WEIGHT + simulator.instance().jobCount())
            .build();

    private final Cache<String, JobIds> ids = Caffeine.newBuilder()
            .softValues()
            .maximumSize(8)
            .expireAfterAccess(Duration.ofMinutes(5))
            .build();

    private record Rescaled(String id, Sample sample) {}

    Instances(Database database, JobChunks chunks, Limits limits) {
        this.documents = database.documents("instance", "instance", InstanceReply.FORMAT);
        this.chunks = chunks;
        this.limits = limits;
        database.beforeDeleting("instance", this::forget);
    }

    /** Within a {@link Database#write}. A workload is stored as its recipe alone. */
    public void insert(Draft draft) {
        documents.insert(draft.summary().id(), null, draft.summary());
        if (draft.summary().workload() == null) {
            chunks.insert(draft.summary().id(), draft.jobs());
        }
    }

    public InstanceReply get(String id) {
        return documents.get(id);
    }

    /** The instance that a request's {@code instanceId} names. */
    public InstanceReply referredTo(String id) {
        return documents
                .find(id)
                .orElseThrow(() -> new ProblemException(Problem.of(
                        HttpStatus.NOT_FOUND, "instanceId", documents.missing(id) + " GET /instances lists them.")));
    }

    Documents<InstanceReply> documents() {
        return documents;
    }

    private void forget(String id) {
        chunks.delete(id);
        simulators.asMap().keySet().removeIf(key -> key instanceof Rescaled rescaled && rescaled.id.equals(id));
        ids.invalidate(id);
    }

    /** For a stored instance. Its jobs are named by position. */
    public Simulator simulator(InstanceReply stored, Sample sample) {
        Simulator plain = simulators.getIfPresent(new Rescaled(stored.id(), Sample.AS_GIVEN));
        return simulators.get(
                new Rescaled(stored.id(), sample),
                key -> simulator(plain != null ? plain.instance() : numbers(stored), sample));
    }

    /** For a workload in a sweep. It is cached if it is {@code shared} by several units. */
    public Simulator simulator(Recipe recipe, Sample sample, boolean shared) {
        Supplier<Simulator> draw =
                () -> new Simulator(sample.of(recipe.toWorkload()).generate(), limits, Runnable::run);
        return shared ? simulators.get(List.of(recipe, sample), key -> draw.get()) : draw.get();
    }

    /** For jobs that are not stored. */
    public Simulator simulator(Instance jobs, Sample sample) {
        return new Simulator(sample.of(jobs), limits, ForkJoinPool.commonPool());
    }

    /** Keeps the work done on a large instance that has just been stored, as more runs on it are likely. */
    public void remember(InstanceReply stored, Sample sample, Simulator simulator) {
        if (stored.jobCount() > LEAST_WEIGHT) {
            simulators.put(new Rescaled(stored.id(), sample), simulator);
        }
    }

    private Instance numbers(InstanceReply stored) {
        Recipe recipe = stored.workload();
        return recipe != null
                ? recipe.toWorkload().generate()
                : chunks.read(stored.id(), InstanceCodec::readWithoutIds);
    }

    public JobIds ids(InstanceReply stored) {
        return stored.workload() != null
                ? JobIds.POSITIONS
                : ids.get(stored.id(), id -> chunks.read(id, InstanceCodec::readIds));
    }
}
