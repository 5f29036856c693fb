package org.flowtime.fast;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.flowtime.model.Column;
import org.flowtime.model.Instance;
import org.flowtime.model.JobAttribute;
import org.flowtime.model.Rational;
import org.flowtime.model.ReleaseOrder;
import org.flowtime.model.internal.Internal;
import org.flowtime.model.internal.column.DoubleColumn;
import org.jspecify.annotations.Nullable;

/**
 * An instance made ready for kernels: its jobs from earlier to later, each release measured from the start of its busy
 * period. Where one unit makes every number a whole one that a double holds, that unit is used, so most ties are exact.
 */
public final class Timeline {
    /** Events closer than this, relative to the time since their busy period began, are simultaneous. */
    public static final double TOLERANCE = 1e-14;

    /** Below this, a whole number survives the few roundings on its way here. */
    private static final double LARGEST_WHOLE = 0x1p49;

    /**
     * The release of a busy period's first job. It counts as 0, and its sign bit tells it from the jobs released with it,
     * which spares the kernels' loop a second array.
     */
    private static final double PERIOD_START = -0.0;

    final Instance instance;
    final ReleaseOrder order;
    /** One entry more than there are jobs. The last is a {@link #PERIOD_START}, which ends the last period. */
    final double[] release;

    final double[] size;
    private final Rational timeUnit;
    private final Rational workUnit;
    private final double unitsPerTime;
    private final double unitsPerWork;
    private final boolean whole;

    /** The timeline that this one was made from by a change of hints or speed, or else this one. */
    private final Timeline plain;

    private volatile @Nullable Resolution resolution;

    private Timeline(
            @Nullable Timeline plain,
            Instance instance,
            ReleaseOrder order,
            double[] release,
            double[] size,
            Rational timeUnit,
            Rational workUnit,
            boolean whole) {
        this.plain = plain == null ? this : plain;
        this.instance = instance;
        this.order = order;
        this.release = release;
        this.size = size;
        this.timeUnit = timeUnit;
        this.workUnit = workUnit;
        this.unitsPerTime = Rational.ONE.divide(timeUnit).doubleValue();
        this.unitsPerWork = inUnits(Rational.ONE);
        this.whole = whole;
    }

    public static Timeline of(Instance instance) {
        return of(instance, ReleaseOrder.of(instance.releases()));
    }

    /** For a caller that has the order of these releases already. */
    @Internal
    public static Timeline of(Instance instance, ReleaseOrder order) {
        Rational grain = commonGrain(instance);
        boolean whole = grain != null;
        Rational unit = requireNonNullElse(grain, Rational.ONE);
        double factor = Rational.ONE.divide(unit).doubleValue();
        double[] size = !whole && order.isInputOrder()
                ? DoubleColumn.sharedDoubles(instance.sizes())
                : arranged(instance.sizes(), order, factor, whole);
        double[] release = sincePeriodStart(instance.releases(), order, size, factor, whole);
        return new Timeline(null, instance, order, release, size, unit, unit, whole);
    }

    private static @Nullable Rational commonGrain(Instance instance) {
        Rational releases = instance.releases().grain();
        Rational sizes = instance.sizes().grain();
        if (releases == null || sizes == null) {
            return null;
        }
        Rational grain = releases.gcd(sizes);
        Rational total = instance.sizes().sum();
        Rational predictions =
                instance.predictions() == null ? null : instance.predictions().grain();
        return Stream.of(predictions == null ? grain : grain.gcd(predictions), grain)
                .filter(unit -> total.divide(unit).doubleValue() < LARGEST_WHOLE)
                .findFirst()
                .orElse(null);
    }

    private static double[] arranged(Column column, ReleaseOrder order, double factor, boolean round) {
        return arranged(column, order, factor, round, new double[column.length()]);
    }

    private static double[] arranged(Column column, ReleaseOrder order, double factor, boolean round, double[] values) {
        for (int job = 0; job < values.length; job++) {
            double value = column.doubleAt(order.position(job)) * factor;
            values[job] = round ? Math.rint(value) : value;
        }
        return values;
    }

    private static double[] sincePeriodStart(
            Column releases, ReleaseOrder order, double[] size, double factor, boolean whole) {
        double[] release = new double[size.length + 1];
        double margin = whole ? 1 : 1 - TOLERANCE;
        int first = order.position(0);
        double work = 0;
        double lost = 0;
        for (int job = 0; job < size.length; job++) {
            int position = order.position(job);
            double since = releases.difference(position, first) * factor;
            since = unmarked(whole ? Math.rint(since) : since);
            if (since >= (work + lost) * margin) {
                first = position;
                since = PERIOD_START;
                work = 0;
                lost = 0;
            }
            release[job] = since;
            double sum = work + size[job];
            lost += size[job] - (sum - work);
            work = sum;
        }
        release[size.length] = PERIOD_START;
        return release;
    }

    /** Adding zero turns a negative zero, which would read as {@link #PERIOD_START}, into a plain one. */
    private static double unmarked(double release) {
        return release + 0.0;
    }

    /** The same releases and sizes, with the predictions and signals of {@code hinted}. */
    public Timeline withHintsOf(Instance hinted) {
        return new Timeline(plain, hinted, order, release, size, timeUnit, workUnit, whole);
    }

    /** The same jobs in units in which a machine of this speed does one unit of work in one of time. */
    public Timeline atSpeed(Rational speed) {
        if (speed.equals(Rational.ONE)) {
            return this;
        }
        // Scaling both sides by whole numbers keeps whole numbers whole.
        Rational perWork =
                speed.bitLength() <= 20 ? Rational.of(speed.denominator().longValue()) : Rational.ONE;
        Rational perTime = speed.multiply(perWork);
        return new Timeline(
                plain,
                instance,
                order,
                scaled(release, perTime),
                scaled(size, perWork),
                timeUnit.divide(perTime),
                workUnit.divide(perWork),
                whole);
    }

    private static double[] scaled(double[] values, Rational factor) {
        double rough = factor.doubleValue();
        return factor.equals(Rational.ONE)
                ? values
                : Arrays.stream(values).map(value -> value * rough).toArray();
    }

    public int jobCount() {
        return size.length;
    }

    /** Whether the engine drew the sizes, and every job signals at α. Rounding then makes no tie and hides none. */
    @Internal
    public boolean isPlainSample() {
        return DoubleColumn.isDrawn(plain.instance.sizes()) && instance.signalFractions() == null;
    }

    /** Each job's size in the unit that kernels use. The array is shared between runs: never write to it. */
    @Internal
    public double[] sizes() {
        return size;
    }

    public ReleaseOrder order() {
        return order;
    }

    /** An amount of work in the unit that kernels use. */
    public double inUnits(Rational work) {
        return work.divide(workUnit).doubleValue();
    }

    /** Each job's prediction in the unit that kernels use, in a new array. */
    public double[] predictions() {
        return predictions(new double[size.length]);
    }

    /** Like {@link #predictions()}, in an array that is given, and returned. */
    @Internal
    public double[] predictions(double[] values) {
        arranged(requireNonNull(instance.predictions()), order, unitsPerWork, false, values);
        for (int job = 0; whole && job < values.length; job++) {
            double nearest = Math.rint(values[job]);
            values[job] = Math.abs(values[job] - nearest) <= 1e-15 * nearest ? nearest : values[job];
        }
        return values;
    }

    /** ⌊log₂ prediction⌋ of a job, in the instance's own unit. */
    public int predictionClass(int job) {
        return requireNonNull(instance.predictions()).floorLog2(order.position(job));
    }

    /** Each job's {@code signalAt} in a new array, with 0 for a job without one; null where no job has one. */
    public double @Nullable [] signalFractions() {
        Column fractions = instance.signalFractions();
        return fractions == null ? null : arranged(fractions, order, 1, false);
    }

    /** Writes over what {@link #signalFractions()} gave. */
    @Internal
    public void signalFractions(double[] values) {
        arranged(requireNonNull(instance.signalFractions()), order, 1, false, values);
    }

    /** Each job's attribute as the instance has it, and 0 for a job without it. */
    public IntToDoubleFunction attribute(JobAttribute attribute) {
        Column values = instance.attribute(attribute);
        return values == null ? job -> 0 : job -> values.doubleAt(order.position(job));
    }

    /** Each job's release on the instance's own clock. */
    public IntToDoubleFunction releases() {
        return job -> instance.releases().doubleAt(order.position(job));
    }

    /** How many jobs are released at or before {@code time}. */
    public int releasedBy(Rational time) {
        int low = 0;
        int high = jobCount();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (instance.releases().get(order.position(middle)).isAtMost(time)) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The first job of the busy period that holds {@code job}. */
    public int periodStart(int job) {
        int first = job;
        while (!startsPeriod(first)) {
            first--;
        }
        return first;
    }

    /** Worked out once for all the runs on these jobs. */
    Resolution resolution() {
        Resolution known = plain.resolution;
        if (known == null) {
            known = new Resolution(plain);
            plain.resolution = known;
        }
        return known;
    }

    boolean releasedTogether(int job, int next) {
        return job >= 0 && next < size.length && release[next] == release[job] && !startsPeriod(next);
    }

    boolean startsPeriod(int job) {
        return Double.doubleToRawLongBits(release[job]) < 0;
    }

    /** The time from one job's release to another's, even in another busy period. */
    double between(int job, int later) {
        double time = instance.releases().difference(order.position(later), order.position(job)) * unitsPerTime;
        return whole ? Math.rint(time) : time;
    }

    /** The time from a job's release to a time on the instance's own clock, subtracted before rounding. */
    double until(int job, Rational time) {
        return time.subtract(instance.releases().get(order.position(job)))
                .divide(timeUnit)
                .doubleValue();
    }

    /** The time that a unit of work takes, in the instance's own units: 1 over the speed. */
    double timePerWork() {
        return timeUnit.divide(workUnit).doubleValue();
    }

    /** A duration in the instance's own unit. */
    double duration(double units) {
        return unitsPerTime == 1 ? units : units / unitsPerTime;
    }

    /** How many of this timeline's units of time make one of {@code other}'s. */
    double unitsPerUnitOf(Timeline other) {
        return other.timeUnit.divide(timeUnit).doubleValue();
    }
}
