package org.flowtime.queueing;

import java.util.List;
import java.util.OptionalDouble;
import org.flowtime.model.InvalidInputException;
import org.flowtime.queueing.internal.SampleSize;
import org.flowtime.workload.Arrivals;
import org.flowtime.workload.SizeDistribution;

/** An M/G/1 queue at a load below 1, with the mean flow times that have a closed form. {@code Theory} gives all others. */
public final class Mg1Queue {
    private final SizeDistribution sizes;
    private final double load;
    private final double rate;

    /** Worked out when first needed. Threads that race get equal lists. */
    private volatile List<SizeGrid.Node> nodes = List.of();

    public Mg1Queue(SizeDistribution sizes, double load) {
        if (!(load > 0 && load < 1)) {
            throw new InvalidInputException("load", "A queue has a steady state only at a load between 0 and 1.");
        }
        this.sizes = sizes;
        this.load = load;
        this.rate = load / sizes.mean();
    }

    /** About how many jobs a run from an empty queue needs before its mean is near the steady state's. */
    public static double jobsToSettle(SizeDistribution sizes, double load) {
        return SampleSize.forMeanSize(sizes).jobsToSettle(Arrivals.POISSON, load);
    }

    /** Processor sharing and preemptive LCFS: E[S]/(1−ρ). */
    public double processorSharingMean() {
        return sizes.mean() / (1 - load);
    }

    /** FCFS, by Pollaczek and Khinchine. */
    public double firstComeMean() {
        return sizes.mean() + rate * sizes.partialMoment(2, Double.POSITIVE_INFINITY) / (2 * (1 - load));
    }

    /**
     * The paper's rule, which is SRPT at α = 0 and SETF at α = 1; empty unless sizes are continuous.
     *
     * <p>With tail G and d(x) = 1 − λ(E[S; S ≤ x] + αxG(x)), a job of size x takes λ(E[S²; S ≤ x] + (α² + (1−α)²)x²G(x)) /
     * 2d(x)² + αx/d(x) + (1−α)∫₀ˣ dv/d(v). The last term's mean is (1−α)∫ G(v)/d(v) dv, so one integral does.
     */
    public OptionalDouble alphaRuleMean(double alpha) {
        if (!sizes.isContinuous()) {
            return OptionalDouble.empty();
        }
        if (nodes.isEmpty()) {
            nodes = SizeGrid.nodes(sizes);
        }
        double mean = 0;
        for (SizeGrid.Node node : nodes) {
            double x = node.size();
            double free = 1 - rate * (node.workBelow() + alpha * x * node.tail());
            double squares = node.squaresBelow() + (alpha * alpha + (1 - alpha) * (1 - alpha)) * x * x * node.tail();
            double untilSignal = rate * squares / (2 * free * free) + alpha * x / free;
            mean += node.width() * (node.density() * untilSignal + (1 - alpha) * node.tail() / free);
        }
        return OptionalDouble.of(mean);
    }
}
