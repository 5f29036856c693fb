package org.flowtime.policy;

import java.util.List;
import java.util.stream.Collectors;
import org.flowtime.model.InvalidInputException;
import org.flowtime.policy.internal.blind.Fcfs;
import org.flowtime.policy.internal.blind.Lcfs;
import org.flowtime.policy.internal.blind.Mlf;
import org.flowtime.policy.internal.blind.ProcessorSharing;
import org.flowtime.policy.internal.blind.RandomisedMlf;
import org.flowtime.policy.internal.blind.Setf;
import org.flowtime.policy.internal.predicted.Balance;
import org.flowtime.policy.internal.predicted.Sprpt;
import org.flowtime.policy.internal.predicted.Zigzag;
import org.flowtime.policy.internal.signals.AlphaClairvoyant;
import org.flowtime.policy.internal.signals.AlphaFallback;
import org.flowtime.policy.internal.sized.Psjf;
import org.flowtime.policy.internal.sized.Sjf;
import org.flowtime.policy.internal.sized.Srpt;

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
            new AlphaFallback(),
            new Balance());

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
