package org.flowtime.server.capacity;

import java.time.Duration;
import java.util.Locale;
import org.flowtime.model.LimitExceededException;
import org.flowtime.server.Settings;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Component;

/**
 * Shares the heap and the cores among requests, sweeps and searches. Each thread holds one lease, which grows as it learns
 * what its work needs, and ends before its reply is sent. Small work needs none, and so never waits behind
 * large work.
 */
@Component
public class Capacity {
    /** What a run holds for each job at its peak: the jobs, the timeline, the optimum, the results and a queue. */
    public static final int BYTES_PER_JOB = 80;

    /** A few fractions, each as long as the limit on exact work lets them grow. */
    public static final int BYTES_PER_EXACT_JOB = 12_000;

    private static final int MEGABYTE = 1 << 20;
    private static final int KEPT_FREE_MEGABYTES = 100;

    private final int totalMegabytes;
    private final Permits megabytes;
    private final Permits cores;
    private final Duration wait;

    @SuppressWarnings("ThreadLocalUsage") // A lease belongs to the one service that granted it.
    private final ThreadLocal<Lease> leases = ThreadLocal.withInitial(Lease::new);

    private static final class Lease {
        int megabytes;
        boolean hasCore;

        /** Once work has had a core, it is not refused for the lack of one. */
        boolean started;

        boolean isWorker;
    }

    @Autowired
    Capacity(Settings settings) {
        this(
                (int) Math.max(16, (Runtime.getRuntime().maxMemory() / MEGABYTE - KEPT_FREE_MEGABYTES) * 0.88),
                Runtime.getRuntime().availableProcessors(),
                settings.admissionWait());
    }

    Capacity(int totalMegabytes, int coreCount, Duration wait) {
        this.totalMegabytes = totalMegabytes;
        this.megabytes = new Permits(totalMegabytes);
        this.cores = new Permits(coreCount);
        this.wait = wait;
    }

    /** Admits work on this many jobs, or answers 429. */
    public void admitJobs(long jobs) {
        checkFits(jobs);
        admit(jobs * BYTES_PER_JOB);
    }

    /** Admits work that needs about this much memory, and a core. A guess past the whole heap takes the whole heap. */
    public void admit(long bytes) {
        if (isLarge(bytes)) {
            take(bytes);
        }
    }

    /** Whether work of this size has to be admitted. */
    public static boolean isLarge(long bytes) {
        return bytes > MEGABYTE;
    }

    /** Admits work that has turned out long, however small it is, and lets it take turns with work that waits for a core. */
    public void duringLongWork(int jobsHeldExactly) {
        if (cores.hasWaiters()) {
            releaseCore();
        }
        take((long) jobsHeldExactly * BYTES_PER_EXACT_JOB);
    }

    private void take(long bytes) {
        Lease lease = leases.get();
        long deadline = System.nanoTime() + wait.toNanos();
        if (!reserve(lease, bytes, System.nanoTime())) {
            // Nobody waits for memory with a core in hand.
            releaseCore();
            if (!reserve(lease, bytes, deadline)) {
                throw new BusyException();
            }
        }
        if (!lease.isWorker && !lease.hasCore) {
            lease.hasCore = cores.acquire(1, deadline);
            lease.started |= lease.hasCore;
            if (!lease.started) {
                throw new BusyException();
            }
        }
    }

    /** Takes memory alone, as a queue's worker has a core of its own. If it has to wait, it first runs {@code onWait}. */
    public void admitWorker(long bytes, Runnable onWait) {
        Lease lease = leases.get();
        lease.isWorker = true;
        if (!reserve(lease, bytes, System.nanoTime())) {
            onWait.run();
            take(bytes);
        }
    }

    private boolean reserve(Lease lease, long bytes, long deadline) {
        int wanted = (int) Math.min(totalMegabytes, bytes / MEGABYTE);
        if (wanted > lease.megabytes && !megabytes.acquire(wanted - lease.megabytes, deadline)) {
            return false;
        }
        lease.megabytes = Math.max(lease.megabytes, wanted);
        return true;
    }

    /** The most jobs that this heap can hold in one run. */
    public int mostJobs() {
        return (int) Math.min(Integer.MAX_VALUE, (long) totalMegabytes * MEGABYTE / BYTES_PER_JOB);
    }

    /** Refuses work that this heap could never hold. */
    public void checkFits(long jobs) {
        long needed = jobs * BYTES_PER_JOB / MEGABYTE;
        if (jobs > mostJobs()) {
            throw new LimitExceededException(
                    "jobs",
                    String.format(
                            Locale.ROOT,
                            "%,d jobs need about %,d MB, and this service has %,d MB for work. Start it with a larger heap, such as java -Xmx1g.",
                            jobs,
                            needed,
                            totalMegabytes));
        }
    }

    public int megabytesHeld() {
        return leases.get().megabytes;
    }

    public boolean othersWaitForMemory() {
        return megabytes.hasWaiters();
    }

    /** Gives back what this thread holds beyond this much, once its work is past its peak. */
    public void shrinkTo(long bytes) {
        Lease lease = leases.get();
        int kept = (int) Math.min(lease.megabytes, bytes / MEGABYTE);
        megabytes.release(lease.megabytes - kept);
        lease.megabytes = kept;
    }

    /** Keeps the memory but lets go of the core, before waiting for something. */
    public void releaseCore() {
        Lease lease = leases.get();
        cores.release(lease.hasCore ? 1 : 0);
        lease.hasCore = false;
    }

    /** Ends this thread's lease. */
    public void release() {
        releaseCore();
        shrinkTo(0);
        leases.remove();
    }
}
