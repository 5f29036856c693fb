package org.flowtime.server.policy;

import static java.util.Objects.requireNonNullElse;

import org.flowtime.model.InvalidInputException;
import org.flowtime.simulation.Arithmetic;
import org.jspecify.annotations.Nullable;

/** The fields that simulations and sweeps share. */
public interface OptionsRequest {
    String SPEED = "How much faster the policy's machine is than the optimum's: at least 1, which is the default.";
    String QUANTUM = "For mlf and rmlf: the service that ends the lowest level. Default 1.";
    String SIGNAL_NOISE = "With noise s, a job without its own signalAt signals at min(1, alpha·exp(sZ)).";
    String ARITHMETIC = "exact, fast or auto (default): exact for up to 200 listed or imported jobs.";

    @Nullable
    String speed();

    @Nullable
    String quantum();

    @Nullable
    String signalNoise();

    @Nullable
    PredictionsRequest predictions();

    @Nullable
    String arithmetic();

    /** Drawn jobs have no short fractions to show, so {@code auto} means fast for them. */
    default Arithmetic toArithmetic(boolean drawnJobs) {
        return switch (requireNonNullElse(arithmetic(), "auto")) {
            case "exact" -> Arithmetic.EXACT;
            case "fast" -> Arithmetic.FAST;
            case "auto" -> drawnJobs ? Arithmetic.FAST : Arithmetic.AUTO;
            default -> throw new InvalidInputException("arithmetic", "Use one of: exact, fast, auto.");
        };
    }
}
