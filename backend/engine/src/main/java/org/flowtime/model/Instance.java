package org.flowtime.model;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.flowtime.model.internal.column.AreaColumn;
import org.flowtime.model.internal.column.DoubleColumn;
import org.flowtime.model.internal.column.StretchedColumn;
import org.jspecify.annotations.Nullable;

/** The jobs of one scheduling problem, in input order. Immutable. */
public final class Instance {
    private final Column releases;
    private final Column sizes;
    private final Map<JobAttribute, Column> attributes;
    private final JobIds ids;

    Instance(Column releases, Column sizes, Map<JobAttribute, Column> attributes, JobIds ids) {
        this.releases = releases;
        this.sizes = sizes;
        this.attributes = attributes;
        this.ids = ids;
    }

    /** Jobs named by their position. Every size must be above 0. */
    public static Instance of(Column releases, Column sizes) {
        if (sizes.length() == 0 || sizes.length() != releases.length()) {
            throw new InvalidInputException("jobs", "Give at least one job, each with a release and a size.");
        }
        for (int position = 0; !DoubleColumn.isDrawn(sizes) && position < sizes.length(); position++) {
            if (!(sizes.doubleAt(position) > 0)) {
                checkAt(position, sizes, Job::checkedSize);
            }
        }
        return new Instance(releases, sizes, Map.of(), JobIds.POSITIONS);
    }

    private static void checkAt(int position, Column values, Consumer<Rational> check) {
        try {
            check.accept(values.get(position));
        } catch (InvalidInputException invalid) {
            throw new InvalidInputException("jobs[" + position + "]." + invalid.field(), invalid.getMessage());
        }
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

    /** The attributes that some job has, in the order of their declaration. */
    public List<JobAttribute> attributes() {
        return attributes.keySet().stream().sorted().toList();
    }

    /** Each job's value, with {@link JobAttribute#absent()} for a job without one; null where no job has one. */
    public @Nullable Column attribute(JobAttribute attribute) {
        return attributes.get(attribute);
    }

    /** The value of the job at a position in the input; null where it has none. */
    public @Nullable Rational attribute(JobAttribute attribute, int position) {
        Column column = attributes.get(attribute);
        return column == null || column.doubleAt(position) == attribute.absent() ? null : column.get(position);
    }

    /** Null where no job has a prediction. */
    public @Nullable Column predictions() {
        return attribute(JobAttribute.PREDICTION);
    }

    /** Each job's {@code signalAt}; null where no job has one. */
    public @Nullable Column signalFractions() {
        return attribute(JobAttribute.SIGNAL_AT);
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
                attribute(JobAttribute.PREDICTION, position),
                attribute(JobAttribute.SIGNAL_AT, position));
    }

    /** Total size over the time from the first release to the last; empty where all releases are equal. */
    public Optional<Rational> load() {
        return loadOf(sizes);
    }

    /** Like {@link #load()}, but each job counts its width times its size. */
    public Optional<Rational> wideLoad() {
        return loadOf(areas());
    }

    /** Each job's width times its size. */
    public Column areas() {
        Column widths = attribute(JobAttribute.WIDTH);
        return widths == null ? sizes : new AreaColumn(sizes, widths);
    }

    /** The width of the job at a position in the input, which is 1 where it has none. */
    public int width(int position) {
        Column widths = attribute(JobAttribute.WIDTH);
        return widths == null ? 1 : Math.max(1, (int) widths.doubleAt(position));
    }

    /** The width of the widest job, which is 1 where no job has one. */
    public int largestWidth() {
        Column widths = attribute(JobAttribute.WIDTH);
        return widths == null ? 1 : width(widths.indexOfMax());
    }

    private Optional<Rational> loadOf(Column work) {
        Rational span = releases.get(releases.indexOfMax()).subtract(releases.get(releases.indexOfMin()));
        return span.signum() == 0 ? Optional.empty() : Optional.of(work.sum().divide(span));
    }

    /** The same jobs with the first release at 0, and the gaps stretched so that the load is as asked. */
    public Instance withLoad(Rational load) {
        return stretchedTo(load, sizes);
    }

    /** Like {@link #withLoad}, for the {@link #wideLoad()}. */
    public Instance withWideLoad(Rational load) {
        return stretchedTo(load, areas());
    }

    private Instance stretchedTo(Rational load, Column work) {
        if (load.signum() <= 0) {
            throw new InvalidInputException("load", "A load must be above 0, such as 0.9.");
        }
        Rational present = loadOf(work)
                .orElseThrow(() -> new InvalidInputException(
                        "load", "All jobs are released at once, so there are no gaps to rescale. Leave the load out."));
        Rational factor = present.divide(load);
        if (Math.abs(factor.floorLog2()) > 900) {
            throw new LimitExceededException("load", "This load is too far from the jobs' own to rescale them to it.");
        }
        return new Instance(new StretchedColumn(releases, factor), sizes, attributes, ids);
    }

    /** The same jobs with a value for each, {@link JobAttribute#absent()} standing for none. A null column takes the attribute away. */
    public Instance with(JobAttribute attribute, @Nullable Column values) {
        if (Objects.equals(values, attributes.get(attribute))) {
            return this;
        }
        Map<JobAttribute, Column> changed = new EnumMap<>(JobAttribute.class);
        changed.putAll(attributes);
        changed.compute(attribute, (key, old) -> values == null ? null : checked(attribute, values));
        return new Instance(releases, sizes, changed, ids);
    }

    private Column checked(JobAttribute attribute, Column values) {
        if (values.length() != jobCount()) {
            throw new InvalidInputException(
                    attribute.key(),
                    "Give one value for each of the " + jobCount() + " jobs, not " + values.length() + ".");
        }
        int least = -1;
        int greatest = -1;
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int position = 0; position < jobCount(); position++) {
            double value = values.doubleAt(position);
            if (value == attribute.absent()) {
                continue;
            }
            if (attribute.range().isWhole() && value != Math.rint(value)) {
                checkAt(position, values, attribute::checked);
            }
            if (value < low) {
                low = value;
                least = position;
            }
            if (value > high || (value == high && values.difference(position, greatest) > 0)) {
                high = value;
                greatest = position;
            }
        }
        IntStream.of(least, greatest)
                .filter(position -> position >= 0)
                .forEach(position -> checkAt(position, values, attribute::checked));
        return values;
    }

    public Instance withPredictions(@Nullable Column values) {
        return with(JobAttribute.PREDICTION, values);
    }

    public Instance withSignalFractions(@Nullable Column values) {
        return with(JobAttribute.SIGNAL_AT, values);
    }

    public Instance withIds(JobIds values) {
        return new Instance(releases, sizes, attributes, values);
    }
}
