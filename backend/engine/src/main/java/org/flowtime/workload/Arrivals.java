package org.flowtime.workload;

import static java.util.Objects.requireNonNullElse;

import org.flowtime.model.InvalidInputException;
import org.flowtime.model.internal.Internal;
import org.jspecify.annotations.Nullable;

/** How the gaps between releases are drawn. */
public final class Arrivals {
    /** Exponential gaps. */
    public static final Arrivals POISSON = new Arrivals(1);

    /** All jobs at time 0. */
    public static final Arrivals BATCH = new Arrivals(0);

    private final double shape;

    private Arrivals(double shape) {
        this.shape = shape;
    }

    /** Weibull gaps: the smaller the shape, the burstier. */
    public static Arrivals bursty(double burstiness) {
        if (!(burstiness >= 0.05 && burstiness <= 100)) {
            throw new InvalidInputException(
                    "burstiness",
                    "Bursty arrivals need a burstiness from 0.05 to 100: the Weibull shape of the gaps, such as 0.5.");
        }
        return new Arrivals(burstiness);
    }

    /** The arrivals named {@code poisson}, {@code bursty} or {@code batch}. */
    public static Arrivals named(String name, @Nullable Double burstiness) {
        Arrivals arrivals = switch (name) {
            case "poisson" -> POISSON;
            case "batch" -> BATCH;
            case "bursty" -> bursty(requireNonNullElse(burstiness, Double.NaN));
            default ->
                throw new InvalidInputException(
                        "arrivals",
                        InvalidInputException.quote(name)
                                + " is not a kind of arrivals. Use one of: poisson, bursty, batch.");
        };
        if (burstiness != null && !name.equals("bursty")) {
            throw new InvalidInputException("burstiness", "burstiness goes with \"arrivals\": \"bursty\" alone.");
        }
        return arrivals;
    }

    public boolean isPoisson() {
        return shape == 1;
    }

    public boolean isBatch() {
        return shape == 0;
    }

    /** The distribution of the gaps between releases. A batch has none. */
    @Internal
    public SizeDistribution gaps(double mean) {
        return new Weibull(mean, shape);
    }
}
