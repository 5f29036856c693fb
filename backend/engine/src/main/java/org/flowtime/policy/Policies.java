package org.flowtime.policy;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;
import org.flowtime.model.InvalidInputException;
import org.flowtime.policy.internal.blind.Fcfs;
import org.flowtime.policy.internal.blind.Lcfs;
import org.flowtime.policy.internal.blind.Mlf;
import org.flowtime.policy.internal.blind.ProcessorSharing;
import org.flowtime.policy.internal.blind.RandomisedMlf;
import org.flowtime.policy.internal.blind.RoundRobin;
import org.flowtime.policy.internal.blind.Setf;
import org.flowtime.policy.internal.predicted.Balance;
import org.flowtime.policy.internal.predicted.Sprpt;
import org.flowtime.policy.internal.predicted.Zigzag;
import org.flowtime.policy.internal.rank.Gittins;
import org.flowtime.policy.internal.rank.RankPolicy;
import org.flowtime.policy.internal.rank.formula.Formula;
import org.flowtime.policy.internal.signals.AlphaClairvoyant;
import org.flowtime.policy.internal.signals.AlphaFallback;
import org.flowtime.policy.internal.sized.Psjf;
import org.flowtime.policy.internal.sized.Sjf;
import org.flowtime.policy.internal.sized.Srpt;

/** The registry. A policy listed here appears in the API, in sweeps, in the dashboard and in the contract test. */
public final class Policies {
    /** The rule of Lindermayr and Schlöter. */
    public static final Policy<?> ALPHA_CLAIRVOYANT = new AlphaClairvoyant();

    /** The optimum on one machine. */
    public static final Policy<?> SRPT = new Srpt();

    private record Entry(Policy<?> policy, String label, String fullName, List<String> aliases) {}

    private static final List<Entry> ENTRIES = List.of(
            entry(ALPHA_CLAIRVOYANT, "α rule", "the α-clairvoyant rule", "slf"),
            entry(SRPT, "SRPT", "shortest remaining processing time", "srtf", "srt", "srtn", "stcf"),
            entry(new Setf(), "SETF", "shortest elapsed time first", "las", "fb"),
            entry(new ProcessorSharing(), "PS", "processor sharing", "processor-sharing"),
            entry(new Fcfs(), "FCFS", "first come, first served", "fifo"),
            entry(new Lcfs(), "LCFS", "last come, first served", "lifo", "plcfs"),
            entry(new Psjf(), "PSJF", "preemptive shortest job first"),
            entry(new Sjf(), "SJF", "shortest job first", "spt", "sjn", "spn"),
            entry(new Mlf(), "MLF", "multi-level feedback"),
            entry(new RandomisedMlf(), "RMLF", "randomised multi-level feedback"),
            entry(new Sprpt(), "SPRPT", "shortest predicted remaining time"),
            entry(new Zigzag(), "Zigzag", "marked classes of predicted size"),
            entry(new AlphaFallback(), "α fallback", "the α rule for wrong signals"),
            entry(new Balance(), "Balance", "balanced classes of predicted size"),
            entry(
                    RankPolicy.named(
                                    "spjf",
                                    "Starts the job of the smallest prediction, and never preempts it.",
                                    "rank(age == 0, prediction)")
                            .dispatchedAs("queue(prediction)"),
                    "SPJF",
                    "shortest predicted job first"),
            entry(
                    RankPolicy.named(
                            "pspjf", "Runs the job of the smallest prediction, preemptively.", "rank(prediction)"),
                    "PSPJF",
                    "preemptive shortest predicted job first"),
            entry(new Gittins(), "Gittins", "the Gittins index, from the distribution of sizes"),
            entry(new RoundRobin(), "RR", "round robin", "round-robin"),
            entry(
                    RankPolicy.named(
                            "priority", "Runs the job of the lowest priority number, preemptively.", "rank(priority)"),
                    "Priority",
                    "lowest priority number first, preemptive"),
            entry(
                    RankPolicy.named(
                            "hdf",
                            "Highest density first: runs the job with the most weight for its size, preemptively.",
                            "rank(size / weight)"),
                    "HDF",
                    "highest density first"),
            entry(
                    RankPolicy.named(
                            "wsrpt",
                            "Weighted SRPT: runs the job with the most weight for the work that it has left.",
                            "rank(remaining / weight)"),
                    "WSRPT",
                    "weighted shortest remaining time"),
            entry(
                    RankPolicy.named(
                            "wsetf",
                            "Weighted SETF: serves the jobs that have had the least service for their weight.",
                            "rank(age / weight)"),
                    "WSETF",
                    "weighted shortest elapsed time"),
            entry(
                    RankPolicy.named(
                            "lrpt",
                            "Serves the jobs with the most work left. No policy has a shorter makespan.",
                            "rank(-remaining)"),
                    "LRPT",
                    "longest remaining processing time"),
            entry(
                    RankPolicy.named(
                            "np-priority",
                            "Starts the job of the lowest priority number, and never preempts it.",
                            "queue(priority)"),
                    "NP priority",
                    "lowest priority number first, non-preemptive"),
            entry(
                    RankPolicy.named(
                            "hrrn",
                            "Starts the job of the highest response ratio, (wait + size) / size, and never preempts it.",
                            "queue(-(wait + size) / size)"),
                    "HRRN",
                    "highest response ratio next"),
            entry(
                    RankPolicy.named(
                            "easy",
                            "Starts jobs in order of release. Later ones fill gaps if, by their predictions, they do not delay the first blocked job.",
                            "backfill(prediction)"),
                    "EASY",
                    "EASY backfilling"),
            entry(
                    RankPolicy.named(
                            "easy-signals",
                            "EASY backfilling that replaces a running job's prediction by the size that its signal reveals.",
                            "backfill(if(signalled, revealedSize, prediction))"),
                    "EASY + signals",
                    "EASY backfilling with signals"));

    private static final List<Policy<?>> ALL =
            ENTRIES.stream().<Policy<?>>map(Entry::policy).toList();

    private Policies() {}

    private static Entry entry(Policy<?> policy, String label, String fullName, String... aliases) {
        return new Entry(policy, label, fullName, List.of(aliases));
    }

    private static Optional<Entry> entryOf(Policy<?> policy) {
        return ENTRIES.stream()
                .filter(entry -> entry.policy().name().equals(policy.name()))
                .findFirst();
    }

    public static List<Policy<?>> all() {
        return ALL;
    }

    /** The other names under which textbooks and papers know a policy. */
    public static List<String> aliasesOf(Policy<?> policy) {
        return entryOf(policy).map(Entry::aliases).orElse(List.of());
    }

    /** A short name for a legend, such as "SRPT". A policy that is not listed here goes by its name. */
    public static String labelOf(Policy<?> policy) {
        return entryOf(policy).map(Entry::label).orElse(policy.name());
    }

    /** What the label stands for, such as "shortest remaining processing time". */
    public static Optional<String> fullNameOf(Policy<?> policy) {
        return entryOf(policy).map(Entry::fullName);
    }

    /** Finds a policy by its name or an {@link #aliasesOf alias}, in any case, with spaces or underscores for hyphens. A formula, such as {@code rank(age / size)}, is a name too. */
    public static Policy<?> named(String name) {
        return named(name, Parameters.NONE);
    }

    /** Like {@link #named(String)}, with values for the names that a formula may read. */
    public static Policy<?> named(String name, Parameters parameters) {
        if (Formula.isMeant(name)) {
            return RankPolicy.of(name, parameters);
        }
        String plain = name.strip().toLowerCase(Locale.ROOT).replace('_', '-').replace(' ', '-');
        return ALL.stream()
                .filter(policy ->
                        policy.name().equals(plain) || aliasesOf(policy).contains(plain))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        "policy",
                        InvalidInputException.quote(name) + " is not a policy." + suggestion(plain) + " Use one of: "
                                + ALL.stream().map(Policy::name).collect(Collectors.joining(", "))
                                + "; or write a formula, such as rank(age / size)."));
    }

    /** The policies whose name is the fewest slips away, if that is few, or starts with what was given. */
    private static String suggestion(String plain) {
        for (int slips = 1;
                slips <= (plain.length() < 3 || plain.length() > 60 ? 0 : plain.length() < 6 ? 1 : 3);
                slips++) {
            DamerauLevenshteinDistance within = new DamerauLevenshteinDistance(slips);
            List<String> near = ALL.stream()
                    .filter(policy -> Stream.concat(Stream.of(policy.name()), aliasesOf(policy).stream())
                            .anyMatch(known -> known.startsWith(plain) || within.apply(plain, known) >= 0))
                    .map(Policy::name)
                    .toList();
            if (!near.isEmpty()) {
                return " Did you mean " + String.join(" or ", near) + "?";
            }
        }
        return "";
    }
}
