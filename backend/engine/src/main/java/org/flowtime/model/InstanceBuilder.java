package org.flowtime.model;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Collects jobs one at a time into an {@link Instance}, keeping no object for each. It is spent once built. */
public final class InstanceBuilder {
    /** Values too long to pack and ids that are text both take memory that the count of jobs does not bound. */
    private static final int MOST_UNPACKED = 1_000_000;

    private static final long MOST_ID_BYTES = 256L << 20;

    private final ColumnBuilder releases = new ColumnBuilder();
    private final ColumnBuilder sizes = new ColumnBuilder();
    private final ColumnBuilder predictions = new ColumnBuilder();
    private final ColumnBuilder signalFractions = new ColumnBuilder();
    private final JobIdsBuilder ids = new JobIdsBuilder();

    /** A number in whatever form a reader has it, which may be cheaper than a {@link Rational}. */
    @FunctionalInterface
    public interface Entry {
        void addTo(ColumnBuilder column);
    }

    public void add(Job job) {
        Rational prediction = job.prediction();
        Rational signalAt = job.signalAt();
        add(
                job.id(),
                entry(job.release()),
                entry(job.size()),
                prediction == null ? null : entry(prediction),
                signalAt == null ? null : entry(signalAt));
    }

    private static Entry entry(Rational value) {
        return column -> column.add(value);
    }

    /** Adds a job whose numbers the caller has checked as {@link Job} would. A null id stands for its position. */
    public void add(
            @Nullable String id, Entry release, Entry size, @Nullable Entry prediction, @Nullable Entry signalAt) {
        ids.add(id);
        addOptional(prediction, predictions);
        addOptional(signalAt, signalFractions);
        release.addTo(releases);
        size.addTo(sizes);
    }

    /** An optional column takes no memory until its first value. */
    private void addOptional(@Nullable Entry value, ColumnBuilder column) {
        if (value != null) {
            value.addTo(padded(column));
        }
    }

    private ColumnBuilder padded(ColumnBuilder column) {
        while (column.length() < jobCount()) {
            column.addDecimal(0, 0);
        }
        return column;
    }

    public int jobCount() {
        return sizes.length();
    }

    /** Fails, in the name of {@code field}, once the jobs are too many or take too much memory. */
    public void checkLimits(String field, Limits limits) {
        limits.checkJobCount(field, jobCount());
        if (releases.unpackedCount()
                        + sizes.unpackedCount()
                        + predictions.unpackedCount()
                        + signalFractions.unpackedCount()
                > MOST_UNPACKED) {
            throw new LimitExceededException(
                    field, "More than 1,000,000 numbers have over 18 digits or an unusual denominator. Round them.");
        }
        if (ids.textBytes() > MOST_ID_BYTES) {
            throw new LimitExceededException(
                    field, "The ids take more than 256 MB. Shorten them or leave them out; for a file, add id=none.");
        }
    }

    /** An id that repeats is made unique. */
    public Instance build() {
        return Instance.of(releases.build(), sizes.build())
                .withPredictions(
                        predictions.length() == 0 ? null : padded(predictions).build())
                .withSignalFractions(
                        signalFractions.length() == 0
                                ? null
                                : padded(signalFractions).build())
                .withIds(ids.build());
    }

    /** What to tell the user if {@link #build} changed any id. */
    public Optional<String> noteOnIds() {
        return ids.renamed() == 0
                ? Optional.empty()
                : Optional.of("Ids that repeat were made unique with #2, #3 and so on: " + ids.renamed() + " in all.");
    }
}
