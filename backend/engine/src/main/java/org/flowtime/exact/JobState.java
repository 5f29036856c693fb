package org.flowtime.exact;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Objects;
import org.flowtime.model.JobAttribute;
import org.flowtime.model.Rational;
import org.jspecify.annotations.Nullable;

/** All that the engine knows of one job. Policies see it only through a {@link JobView}. */
final class JobState {
    final int index;
    final Rational release;
    final @Nullable Rational prediction;

    /** Those that any policy may read. */
    Map<JobAttribute, Rational> attributes = Map.of();

    @Nullable
    Rational size;
    /** The service at which the job signals; null once it has, and where it never will. */
    @Nullable
    Rational signalLevel;

    /** Whether the run listens for signals. */
    boolean listens;

    @Nullable
    Rational startTime;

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
    /** While it runs, it gains this much service for each unit of the clock. Null stands for 1, which costs no arithmetic. */
    private @Nullable Rational weight;

    /** The service, less what the clock's reading gives it while it runs. */
    private Rational base = Rational.ZERO;

    private @Nullable Rational due;
    private @Nullable Rational leftWhileWaiting;
    private @Nullable Rational totalAskedFor;

    JobState(int index, Rational release, @Nullable Rational prediction, ServiceClock clock) {
        this.index = index;
        this.release = release;
        this.prediction = prediction;
        this.clock = clock;
    }

    Rational served() {
        if (!running) {
            return base;
        }
        return weight == null
                ? clock.servedFrom(base)
                : clock.charged(base.add(clock.reading().multiply(weight)));
    }

    /** {@code total} less the service. A policy mostly asks with the same total, so the answer is kept. */
    Rational leftOf(Rational total) {
        if (running) {
            return clock.difference(total, served());
        }
        if (leftWhileWaiting == null || !total.equals(totalAskedFor)) {
            totalAskedFor = total;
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

    boolean hasWeight(Rational value) {
        return value.equals(weight == null ? Rational.ONE : weight);
    }

    void start(Rational newWeight) {
        weight = newWeight.equals(Rational.ONE) ? null : newWeight;
        base = weight == null
                ? clock.baseFor(base)
                : clock.difference(base, clock.reading().multiply(weight));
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
            Rational service = clock.difference(requireNonNull(milestone()), base);
            due = weight == null ? service : clock.charged(service.divide(weight));
        }
        return due;
    }

    /** Whether this job plainly reaches its milestone after another, which saves working out when. */
    boolean isPlainlyAfter(JobState other) {
        return base.equals(other.base)
                && Objects.equals(weight, other.weight)
                && requireNonNull(other.milestone()).isLessThan(requireNonNull(milestone()));
    }
}
