package org.flowtime.model;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The jobs of one scheduling problem, in input order. Immutable. */
public final class Instance {
    private final Column releases;
    private final Column sizes;
    private final @Nullable Column predictions;
    private final @Nullable Column signalFractions;
    private final JobIds ids;

    Instance(
            Column releases, Column sizes, @Nullable Column predictions, @Nullable Column signalFractions, JobIds ids) {
        this.releases = releases;
        this.sizes = sizes;
        this.predictions = predictions;
        this.signalFractions = signalFractions;
        this.ids = ids;
    }

    /** Jobs named by their position. Every size must be above 0. */
    public static Instance of(Column releases, Column sizes) {
        if (sizes.length() == 0 || sizes.length() != releases.length()) {
            throw new InvalidInputException("jobs", "Give at least one job, each with a release and a size.");
        }
        return new Instance(releases, sizes, null, null, JobIds.POSITIONS);
    }

    /** The listed jobs. An id that repeats is made unique. */
    public static Instance of(List<Job> jobs) {
        InstanceBuilder builder = new InstanceBuilder();
        jobs.forEach(builder::add);
        return builder.build();
    }

    public int jobCount() {
        return sizes.length();
    }

    public Column releases() {
        return releases;
    }

    public Column sizes() {
        return sizes;
    }

    /** Null where no job has a prediction. */
    public @Nullable Column predictions() {
        return predictions;
    }

    /** Each job's {@code signalAt}; null where no job has one. */
    public @Nullable Column signalFractions() {
        return signalFractions;
    }

    public JobIds ids() {
        return ids;
    }

    /** The job at a position in the input, from 0. */
    public Job job(int position) {
        return new Job(
                ids.get(position),
                releases.get(position),
                sizes.get(position),
                optional(predictions, position),
                optional(signalFractions, position));
    }

    private static @Nullable Rational optional(@Nullable Column column, int position) {
        return column == null || column.doubleAt(position) == 0 ? null : column.get(position);
    }

    /** Total size over the time from the first release to the last; empty where all releases are equal. */
    public Optional<Rational> load() {
        Rational span = releases.get(releases.indexOfMax()).subtract(releases.get(releases.indexOfMin()));
        return span.signum() == 0 ? Optional.empty() : Optional.of(sizes.sum().divide(span));
    }

    /** The same jobs with the first release at 0, and the gaps stretched so that the load is as asked. */
    public Instance withLoad(Rational load) {
        if (load.signum() <= 0) {
            throw new InvalidInputException("load", "A load must be above 0, such as 0.9.");
        }
        Rational present = load().orElseThrow(() -> new InvalidInputException(
                "load", "All jobs are released at once, so there are no gaps to rescale. Leave the load out."));
        Rational factor = present.divide(load);
        if (Math.abs(factor.floorLog2()) > 900) {
            throw new LimitExceededException("load", "This load is too far from the jobs' own to rescale them to it.");
        }
        return new Instance(new StretchedColumn(releases, factor), sizes, predictions, signalFractions, ids);
    }

    public Instance withPredictions(@Nullable Column values) {
        return new Instance(releases, sizes, values, signalFractions, ids);
    }

    public Instance withSignalFractions(@Nullable Column values) {
        return new Instance(releases, sizes, predictions, values, ids);
    }

    public Instance withIds(JobIds values) {
        return new Instance(releases, sizes, predictions, signalFractions, values);
    }
}
