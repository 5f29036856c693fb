package org.flowtime.server.capacity;

import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.flowtime.model.LimitExceededException;
import org.flowtime.server.Settings;
import org.flowtime.server.web.ProblemException;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/**
 * Shares the heap and the cores among requests and sweeps. Each thread holds one lease, which grows as it learns what its
 * work needs, and ends with its request. Small work needs none, and so never waits behind large work.
 */
@Component
public class Capacity {
    /** What a run holds for each job at its peak: the jobs, the timeline, the optimum, the results and a queue. */
    public static final int BYTES_PER_JOB = 80;

    private static final int MEGABYTE = 1 << 20;
    private static final int KEPT_FREE_MEGABYTES = 100;

    private final int totalMegabytes;
    private final Semaphore megabytes;
    private final Semaphore cores = new Semaphore(Runtime.getRuntime().availableProcessors(), true);
    private final Duration wait;

    @SuppressWarnings("ThreadLocalUsage") // A lease belongs to the one service that granted it.
    private final ThreadLocal<Lease> leases = ThreadLocal.withInitial(Lease::new);

    private static final class Lease {
        int megabytes;
        boolean hasCore;
    }

    Capacity(Settings settings) {
        totalMegabytes = (int) Math.max(16, (Runtime.getRuntime().maxMemory() / MEGABYTE - KEPT_FREE_MEGABYTES) * 0.88);
        megabytes = new Semaphore(totalMegabytes, true);
        wait = settings.admissionWait();
    }

    /** Admits work on this many jobs, or answers 429. */
    public void admitJobs(long jobs) {
        checkFits(jobs);
        admit(jobs * BYTES_PER_JOB);
    }

    /** Admits work that needs about this much memory, and a core. A guess past the whole heap takes the whole heap. */
    public void admit(long bytes) {
        if (bytes > MEGABYTE) {
            takeCore();
            if (!tryReserve(bytes)) {
                throw busy();
            }
        }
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

    /** Takes memory alone, as a sweep's worker has a core of its own. False if none came free in time. */
    public boolean tryReserve(long bytes) {
        Lease lease = leases.get();
        int wanted = (int) Math.min(totalMegabytes, bytes / MEGABYTE);
        if (wanted > lease.megabytes && !acquire(megabytes, wanted - lease.megabytes)) {
            return false;
        }
        lease.megabytes = Math.max(lease.megabytes, wanted);
        return true;
    }

    private void takeCore() {
        Lease lease = leases.get();
        if (!lease.hasCore && !acquire(cores, 1)) {
            throw busy();
        }
        lease.hasCore = true;
    }

    private boolean acquire(Semaphore permits, int count) {
        try {
            return permits.tryAcquire(count, wait.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    private static ProblemException busy() {
        return new ProblemException(
                HttpStatus.TOO_MANY_REQUESTS,
                "The service's memory and cores are taken by other work. Try again in a moment.");
    }

    /** Keeps the memory but lets go of the core, before a download that goes at the client's pace. */
    public void releaseCore() {
        Lease lease = leases.get();
        cores.release(lease.hasCore ? 1 : 0);
        lease.hasCore = false;
    }

    /** Ends this thread's lease. */
    public void release() {
        releaseCore();
        megabytes.release(leases.get().megabytes);
        leases.remove();
    }
}
