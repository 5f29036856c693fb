package org.flowtime.model;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Collects jobs one at a time into an {@link Instance}, keeping no object for each. It is spent once built. */
public final class InstanceBuilder {
    /** Values too long to pack and ids that are text both take memory that the count of jobs does not bound. */
    private static final int MOST_UNPACKED = 1_000_000;

    private static final long MOST_ID_BYTES = 256L << 20;

    private final ColumnBuilder releases = new ColumnBuilder();
    private final ColumnBuilder sizes = new ColumnBuilder();
    private final Map<JobAttribute, ColumnBuilder> attributes = new EnumMap<>(JobAttribute.class);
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

    /** Adds a job whose numbers are checked only by {@link #build}. A null id stands for its position. */
    public void add(
            @Nullable String id, Entry release, Entry size, @Nullable Entry prediction, @Nullable Entry signalAt) {
        ids.add(id);
        release.addTo(releases);
        size.addTo(sizes);
        addToLast(JobAttribute.PREDICTION, prediction);
        addToLast(JobAttribute.SIGNAL_AT, signalAt);
    }

    /** Gives the job that was added last an attribute, unless the value is null. A column takes no memory before that. */
    public void addToLast(JobAttribute attribute, @Nullable Entry value) {
        if (value != null) {
            ColumnBuilder column = attributes.computeIfAbsent(attribute, key -> new ColumnBuilder());
            if (column.length() == jobCount()) {
                throw new IllegalStateException("There is no last job, or it has its " + attribute.key() + " already");
            }
            value.addTo(padded(attribute, column, jobCount() - 1));
        }
    }

    private static ColumnBuilder padded(JobAttribute attribute, ColumnBuilder column, int length) {
        while (column.length() < length) {
            column.addDecimal(attribute.absent(), 0);
        }
        return column;
    }

    public int jobCount() {
        return sizes.length();
    }

    /** Fails, in the name of {@code field}, once the jobs are too many or take too much memory. */
    public void checkLimits(String field, Limits limits) {
        limits.checkJobCount(field, jobCount());
        int unpacked = releases.unpackedCount() + sizes.unpackedCount();
        if (!attributes.isEmpty()) {
            for (ColumnBuilder column : attributes.values()) {
                unpacked += column.unpackedCount();
            }
        }
        if (unpacked > MOST_UNPACKED) {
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
        Instance instance = Instance.of(releases.build(), sizes.build());
        for (Map.Entry<JobAttribute, ColumnBuilder> attribute : attributes.entrySet()) {
            instance = instance.with(
                    attribute.getKey(),
                    padded(attribute.getKey(), attribute.getValue(), jobCount()).build());
        }
        return instance.withIds(ids.build());
    }

    /** What to tell the user if {@link #build} changed any id. */
    public Optional<String> noteOnIds() {
        return ids.renamed() == 0
                ? Optional.empty()
                : Optional.of("Ids that repeat were made unique with #2, #3 and so on: " + ids.renamed() + " in all.");
    }
}
