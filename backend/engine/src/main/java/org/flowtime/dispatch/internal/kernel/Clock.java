package org.flowtime.dispatch.internal.kernel;

import static java.util.Objects.requireNonNullElse;

import java.math.BigInteger;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.flowtime.dispatch.internal.Dispatch;
import org.flowtime.fast.Doubt;
import org.flowtime.model.Column;
import org.flowtime.model.Rational;
import org.flowtime.model.internal.column.DoubleColumn;
import org.flowtime.model.internal.column.Grid;
import org.flowtime.model.internal.column.StretchedColumn;
import org.jspecify.annotations.Nullable;

/**
 * Counts time from the first release in whole units, so that sums are exact. Where the input lies on a grid, as a log does,
 * the unit divides that grid, and no tolerance is needed. Other input is rounded to about one part in 2^60 of the run's length,
 * and the clock then notes each comparison that the rounding may have decided.
 */
final class Clock {
    /** Later than any time in a run. Two times below it add up without overflow. */
    static final long NEVER = 1L << 61;

    private static final int HORIZON_BITS = 60;

    /** A double that has been through a few roundings still tells so many grid points apart. */
    private static final double MOST_GRID_POINTS = 0x1p48;

    private static final double ROUNDING = 0x1p-50;
    private static final long TOLERANCE_IN_UNITS = 16;

    /** A time has passed the horizon, so the run must start again with this longer one. */
    static final class Overflow extends RuntimeException {
        private static final long serialVersionUID = 1L;

        final double horizon;

        Overflow(double time) {
            super(null, null, false, false);
            horizon = 16 * time;
        }
    }

    final Rational unit;
    final Set<Doubt> doubts = EnumSet.noneOf(Doubt.class);

    private final double horizon;
    private final double timePerUnit;
    private final double gridPointsPerTime;
    private final double unitsPerGridPoint;
    private final long offGridBits;
    private Rational grid = Rational.ZERO;

    /** Drawn or rescaled times are close only by chance, and their exact values mean nothing to the user. */
    private final boolean generated;

    /** Whether numbers that the user gave were rounded, so that equal times may really differ. */
    private final boolean roundsEvents;

    private final boolean roundsHints;
    private boolean hasRounded;
    private double totalFlowTime;
    private int jobsThatWaited;

    /** {@code horizon} is about the latest time that the run will need. */
    Clock(Dispatch run, double horizon) {
        this.horizon = horizon;
        Column releases = run.jobs.releases();
        Rational sizes = Grid.grainOf(run.jobs.sizes());
        boolean stretched = releases instanceof StretchedColumn;
        boolean drawn = DoubleColumn.isDrawn(releases) || DoubleColumn.isDrawn(run.jobs.sizes());

        // What is most likely to tie comes first, as later numbers may no longer fit.
        List<Boolean> eventsFit = List.of(
                refineBy(run.switchCost.gcd(run.resumeCost)),
                refineBy(requireNonNullElse(run.turn(), Rational.ZERO).divide(run.speed)),
                refineBy(sizes == null ? null : sizes.divide(run.speed)),
                refineBy(drawn ? Rational.ZERO : Grid.grainOf(releases)) || stretched);
        boolean signalsFit = run.alpha == null || refineBy(Grains.ofSignals(run, run.alpha));
        boolean estimatesFit = refineBy(Grains.ofEstimates(run, grid));
        // With this, whole numbers of time are exact as doubles, too.
        if (!refineBy(Rational.ONE) && grid.signum() == 0) {
            grid = Rational.of(2).pow(Math.getExponent(horizon / MOST_GRID_POINTS) + 1);
        }
        roundsEvents = !drawn && eventsFit.contains(false);
        roundsHints = !drawn && (roundsEvents || !signalsFit || !estimatesFit);
        generated = drawn || (stretched && !roundsHints);

        int bits = HORIZON_BITS - 1 - Rational.exactly(horizon).divide(grid).floorLog2();
        unit = grid.divide(Rational.of(2).pow(bits));
        timePerUnit = unit.doubleValue();
        gridPointsPerTime = Rational.ONE.divide(grid).doubleValue();
        unitsPerGridPoint = Math.scalb(1.0, bits);
        offGridBits = (1L << Math.min(bits, Long.SIZE - 2)) - 1;
    }

    /** Makes the grid fine enough for multiples of this, unless it would get too many points. */
    private boolean refineBy(@Nullable Rational grain) {
        Rational finer = grain == null ? null : grid.gcd(grain);
        if (finer == null || (finer.signum() != 0 && !(horizon / finer.doubleValue() <= MOST_GRID_POINTS))) {
            return false;
        }
        grid = finer;
        return true;
    }

    /** At most {@link #NEVER}, and at least 1 for a time above 0. */
    long units(Rational time) {
        Rational units = time.divide(unit).min(Rational.of(NEVER));
        hasRounded |= !units.denominator().equals(BigInteger.ONE);
        return units.ceiling().longValueExact();
    }

    /** Like {@link #units(Rational)}. A time within {@code error} of a grid point is taken to lie on it. */
    long units(double time, double error) {
        double points = time * gridPointsPerTime;
        double nearest = Math.rint(points);
        boolean onGrid = Math.abs(points - nearest) <= error * gridPointsPerTime + ROUNDING * points;
        hasRounded |= !onGrid;
        long units = Math.round((onGrid ? nearest : points) * unitsPerGridPoint);
        return Math.min(NEVER, time > 0 ? Math.max(1, units) : 0);
    }

    /** Whether a time with this error can be told from the next grid point. */
    boolean resolves(double time, double error) {
        return error <= 16 * ROUNDING * time && (error + ROUNDING * time) * gridPointsPerTime < 0.4;
    }

    double time(long units) {
        return (double) units / unitsPerGridPoint / gridPointsPerTime;
    }

    /** Returns the time, unless it is past the horizon. */
    long checked(long time) {
        if (time >= NEVER) {
            throw new Overflow((double) time * timePerUnit);
        }
        return time;
    }

    /** How far a span that ended by this time can be from its true value, where the user's own numbers were rounded. */
    long errorOf(long span, long time) {
        return roundsEvents && (span & offGridBits) != 0 ? tolerance(time) : 0;
    }

    /** Notes that the order of these two events matters. */
    void compareEvents(long first, long second) {
        compare(first, second, roundsEvents);
    }

    /** Likewise, where one of the times comes from a signal or an estimate. */
    void compareHints(long first, long second) {
        compare(first, second, roundsHints);
    }

    private void compare(long first, long second, boolean tiesAreInDoubt) {
        if (first == second ? tiesAreInDoubt : Math.abs(first - second) <= tolerance(first)) {
            doubts.add(Doubt.ORDER);
        }
    }

    /** How far rounding may have moved this time. */
    long tolerance(long time) {
        return !generated && (hasRounded || roundsHints) ? TOLERANCE_IN_UNITS + (time >> 51) : 0;
    }

    /** Notes a flow time that is so few units long that their rounding shows in its slowdown. */
    void noteFlowTime(long waiting, long duration) {
        totalFlowTime += (double) (waiting + duration);
        jobsThatWaited += waiting > 0 ? 1 : 0;
        if (hasRounded && waiting > 0 && waiting + duration < 1 << 16) {
            doubts.add(Doubt.DIGITS);
        }
    }

    /** Notes a total flow time in which the rounding shows. Each wait is off by about a unit, and these errors partly cancel. */
    void noteEnd() {
        if (hasRounded && totalFlowTime < 1e8 * jobsThatWaited) {
            doubts.add(Doubt.SCALE);
        }
    }
}
