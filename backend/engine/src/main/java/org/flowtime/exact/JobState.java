package org.flowtime.exact;

import static java.util.Objects.requireNonNull;

import org.flowtime.model.Rational;
import org.jspecify.annotations.Nullable;

/** All that the engine knows of one job. Policies see it only through a {@link JobView}. */
final class JobState {
    final int index;
    final Rational release;
    final @Nullable Rational prediction;

    @Nullable
    Rational size;
    /** The service at which the job signals; null once it has, and where it never will. */
    @Nullable
    Rational signalLevel;

    @Nullable
    Rational signalTime;

    @Nullable
    Rational believedSize;

    @Nullable
    Rational completion;
    /** The last decision that chose this job. */
    long chosenIn = -1;

    private final ServiceClock clock;
    private boolean running;
    /** The service, less the clock's reading while the job runs. */
    private Rational base = Rational.ZERO;

    private @Nullable Rational due;
    private @Nullable Rational leftWhileWaiting;

    JobState(int index, Rational release, @Nullable Rational prediction, ServiceClock clock) {
        this.index = index;
        this.release = release;
        this.prediction = prediction;
        this.clock = clock;
    }

    Rational served() {
        return running ? clock.servedFrom(base) : base;
    }

    /** {@code total} less the service. A job's view always asks with the same total, so the answer can be kept. */
    Rational leftOf(Rational total) {
        if (running) {
            return clock.difference(total, served());
        }
        if (leftWhileWaiting == null) {
            leftWhileWaiting = clock.difference(total, base);
        }
        return leftWhileWaiting;
    }

    boolean isOn(ServiceClock runClock) {
        return clock.equals(runClock);
    }

    boolean isRunning() {
        return running;
    }

    void start() {
        base = clock.baseFor(base);
        running = true;
        leftWhileWaiting = null;
        due = null;
    }

    void stop() {
        base = served();
        running = false;
    }

    void complete(Rational time) {
        completion = time;
        base = requireNonNull(size);
        running = false;
    }

    /** The service at which the job next signals or completes; null while its size is open. */
    @Nullable
    Rational milestone() {
        return signalLevel != null ? signalLevel : size;
    }

    void milestoneChanged() {
        due = null;
    }

    /** The clock's reading at which this running job reaches its milestone. */
    Rational due() {
        if (due == null) {
            due = clock.difference(requireNonNull(milestone()), base);
        }
        return due;
    }

    /** Whether this job plainly reaches its milestone after another, which saves working out when. */
    boolean isPlainlyAfter(JobState other) {
        return base.equals(other.base) && requireNonNull(other.milestone()).isLessThan(requireNonNull(milestone()));
    }
}
