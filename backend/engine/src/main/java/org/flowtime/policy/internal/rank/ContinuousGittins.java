package org.flowtime.policy.internal.rank;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.flowtime.model.Rational;
import org.flowtime.policy.internal.rank.formula.Line;
import org.flowtime.policy.internal.rank.formula.Node;
import org.flowtime.queueing.internal.soap.ContinuousSizes;
import org.flowtime.queueing.internal.soap.SizeCell;
import org.flowtime.workload.SizeDistribution;

/**
 * The Gittins rank of a job that has not signalled, for a continuous distribution, as a polygon in age. The rank is optimal,
 * so an error in it changes the mean flow time only in the second order.
 */
final class ContinuousGittins {
    /** How far the polygon may stray from the rank, relatively. */
    private static final double TOLERANCE = 4e-3;

    /** Below this share of the mean size, jobs hardly ever meet at a rank, so a rough one will do. */
    private static final double LEAST_RANK = 1e-3;

    private static final double ROUGH_TOLERANCE = 0.5;

    /** Ranks that are relatively this close differ only by the error of the quadrature. */
    private static final double FLAT = 1e-6;

    private static final int AGES_BEFORE_ANY_SIGNAL = 32;

    private final SizeDistribution sizes;
    private final double alpha;
    private final SizeCell[] cells;

    /** P(S > x) at each cell's upper end. */
    private final double[] tails;

    private record Point(double age, double rank, double tolerance) {}

    private ContinuousGittins(SizeDistribution sizes, double load, double alpha) {
        this.sizes = sizes;
        this.alpha = alpha;
        this.cells = new ContinuousSizes(sizes, load).cells(2).toArray(SizeCell[]::new);
        this.tails = new double[cells.length];
        Arrays.setAll(tails, cell -> sizes.tail(cells[cell].to()));
    }

    static Node.Table unsignalledRank(SizeDistribution sizes, double load, Rational alpha) {
        List<Point> corners = corners(new ContinuousGittins(sizes, load, alpha.doubleValue()).points());
        List<Rational> starts = new ArrayList<>();
        List<Line> lines = new ArrayList<>();
        for (int corner = 0; corner + 1 < corners.size(); corner++) {
            Rational age = Rational.exactly(corners.get(corner).age());
            Rational rank = Rational.exactly(corners.get(corner).rank());
            Point next = corners.get(corner + 1);
            Rational slope = Rational.exactly(next.rank())
                    .subtract(rank)
                    .divide(Rational.exactly(next.age()).subtract(age));
            starts.add(age);
            lines.add(new Line(rank.subtract(slope.multiply(age)), slope));
        }
        return new Node.Table(starts, lines);
    }

    private List<Point> points() {
        List<Point> points = new ArrayList<>();
        for (int step = 0; step < AGES_BEFORE_ANY_SIGNAL; step++) {
            double age = alpha * cells[0].from() * step / AGES_BEFORE_ANY_SIGNAL;
            points.add(new Point(age, leastQuotient(age, 0), TOLERANCE));
        }
        for (int cell = 0; cell < cells.length; cell++) {
            double size = cells[cell].from();
            double givingUpAtOnce = (1 - alpha) * size + alpha * sizes.tail(size) / sizes.density(size);
            double later = leastQuotient(alpha * size, cell);
            boolean rough = later < LEAST_RANK * sizes.mean();
            points.add(new Point(
                    alpha * size,
                    givingUpAtOnce < later ? givingUpAtOnce : later,
                    rough ? ROUGH_TOLERANCE : TOLERANCE));
        }
        double largest = cells[cells.length - 1].to();
        if (largest == sizes.max()) {
            points.add(new Point(alpha * largest, (1 - alpha) * largest, TOLERANCE));
        }
        return points;
    }

    /** The least expected work for each job that completes, over all cells after whose signals one could give up. */
    private double leastQuotient(double age, int first) {
        double completing = 0;
        double work = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int last = first; last < cells.length; last++) {
            completing += cells[last].probability();
            work += cells[last].probability() * (cells[last].mean() - age);
            double spent = work + tails[last] * (alpha * cells[last].to() - age);
            least = spent < least * completing ? spent / completing : least;
        }
        return least;
    }

    /** Each side goes as far as one line passes near all the points on its way. */
    private static List<Point> corners(List<Point> points) {
        List<Point> corners = new ArrayList<>(List.of(points.get(0)));
        Point from = points.get(0);
        Point reached = from;
        double leastSlope = Double.NEGATIVE_INFINITY;
        double mostSlope = Double.POSITIVE_INFINITY;
        for (Point point : points) {
            if (!(point.age() > reached.age() && Double.isFinite(point.rank()))) {
                continue;
            }
            double slope = (point.rank() - from.rank()) / (point.age() - from.age());
            if (slope < leastSlope || slope > mostSlope) {
                from = levelled(reached, from);
                corners.add(from);
                leastSlope = Double.NEGATIVE_INFINITY;
                mostSlope = Double.POSITIVE_INFINITY;
            }
            double width = point.age() - from.age();
            leastSlope = Math.max(leastSlope, (point.rank() * (1 - point.tolerance()) - from.rank()) / width);
            mostSlope = Math.min(mostSlope, (point.rank() * (1 + point.tolerance()) - from.rank()) / width);
            reached = point;
        }
        corners.add(levelled(reached, from));
        return corners;
    }

    private static Point levelled(Point point, Point before) {
        return Math.abs(point.rank() - before.rank()) < FLAT * before.rank()
                ? new Point(point.age(), before.rank(), point.tolerance())
                : point;
    }
}
