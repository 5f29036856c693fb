package org.flowtime.policy;

import java.util.List;
import java.util.stream.Collectors;
import org.flowtime.model.InvalidInputException;

/** The registry. A policy listed here appears in the API, in sweeps, in the dashboard and in the contract test. */
public final class Policies {
    /** The rule of Lindermayr and Schlöter. */
    public static final Policy<?> ALPHA_CLAIRVOYANT = new AlphaClairvoyant();

    /** The optimum. */
    public static final Policy<?> SRPT = new Srpt();

    private static final List<Policy<?>> ALL = List.of(
            ALPHA_CLAIRVOYANT,
            SRPT,
            new Setf(),
            new ProcessorSharing(),
            new Fcfs(),
            new Lcfs(),
            new Psjf(),
            new Sjf(),
            new Mlf(),
            new RandomisedMlf(),
            new Sprpt(),
            new Zigzag(),
            new AlphaFallback());

    private Policies() {}

    public static List<Policy<?>> all() {
        return ALL;
    }

    public static Policy<?> named(String name) {
        return ALL.stream()
                .filter(policy -> policy.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        "policy",
                        InvalidInputException.quote(name) + " is not a policy. Use one of: "
                                + ALL.stream().map(Policy::name).collect(Collectors.joining(", ")) + "."));
    }
}
