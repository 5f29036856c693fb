package org.flowtime.model;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * What really occurred, by the {@link JobAttribute#WAIT waits} that a log records. A job's flow time is its wait plus its size.
 *
 * @param jobCount the jobs that have a recorded wait, which are the only ones counted
 */
public record Recorded(int jobCount, Statistics waitingTime, Statistics flowTime, Statistics slowdown) {
    /** Empty where no job has a recorded wait. */
    public static Optional<Recorded> of(Instance jobs) {
        Column waits = jobs.attribute(JobAttribute.WAIT);
        if (waits == null) {
            return Optional.empty();
        }
        int[] known = IntStream.range(0, jobs.jobCount())
                .filter(position -> waits.doubleAt(position) != JobAttribute.WAIT.absent())
                .toArray();
        IntToDoubleFunction waited = index -> waits.doubleAt(known[index]);
        IntToDoubleFunction size = index -> jobs.sizes().doubleAt(known[index]);
        return known.length == 0
                ? Optional.empty()
                : Optional.of(new Recorded(
                        known.length,
                        Statistics.of(known.length, waited),
                        Statistics.of(known.length, index -> waited.applyAsDouble(index) + size.applyAsDouble(index)),
                        Statistics.of(
                                known.length, index -> 1 + waited.applyAsDouble(index) / size.applyAsDouble(index))));
    }
}
