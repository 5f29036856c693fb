package org.flowtime.model;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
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
        JobIdsBuilder ids = new JobIdsBuilder();
        jobs.forEach(job -> ids.add(job.id()));
        Instance instance =
                of(column(jobs, Job::release), column(jobs, Job::size)).withIds(ids.build());
        if (jobs.stream().anyMatch(job -> job.prediction() != null)) {
            instance =
                    instance.withPredictions(column(jobs, job -> requireNonNullElse(job.prediction(), Rational.ZERO)));
        }
        if (jobs.stream().anyMatch(job -> job.signalAt() != null)) {
            instance = instance.withSignalFractions(
                    column(jobs, job -> requireNonNullElse(job.signalAt(), Rational.ZERO)));
        }
        return instance;
    }

    private static Column column(List<Job> jobs, Function<Job, Rational> value) {
        ColumnBuilder builder = new ColumnBuilder();
        jobs.forEach(job -> builder.add(value.apply(job)));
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
