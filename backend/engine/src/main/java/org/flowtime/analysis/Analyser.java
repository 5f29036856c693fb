package org.flowtime.analysis;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.flowtime.fast.Timeline;
import org.flowtime.model.BacklogStep;
import org.flowtime.model.Instance;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.Job;
import org.flowtime.model.LimitExceededException;
import org.flowtime.model.Limits;
import org.flowtime.model.NumberText;
import org.flowtime.model.Rational;
import org.flowtime.model.Window;
import org.flowtime.policy.Feature;
import org.flowtime.simulation.Arithmetic;
import org.flowtime.simulation.RunSpec;
import org.flowtime.simulation.Simulation;
import org.flowtime.simulation.Simulator;
import org.jspecify.annotations.Nullable;

/** Analyses a run of the paper's rule at one time, in exact arithmetic whichever the run used. */
public final class Analyser {
    private final Instance instance;
    private final Timeline timeline;
    private final Simulation run;
    private final Limits limits;

    /**
     * Checks that the paper's analysis applies.
     *
     * @param run one that {@code simulator} made
     */
    public Analyser(Simulator simulator, Simulation run, Limits limits) {
        String fault = faultOf(run);
        if (fault != null) {
            throw new InvalidInputException(
                    "id",
                    "This run " + fault
                            + ". The analysis is of alpha-clairvoyant with 0 < alpha < 1, true signals and speed 1: simulate the same instance that way.");
        }
        this.instance = simulator.instance();
        this.timeline = simulator.timeline();
        this.run = run;
        this.limits = limits;
    }

    private static @Nullable String faultOf(Simulation run) {
        if (!run.policy().supports(Feature.BORROW_GRAPH)) {
            return "is of " + run.policy();
        }
        if (run.options().alpha().signum() == 0 || run.options().alpha().equals(Rational.ONE)) {
            return "has alpha " + run.options().alpha();
        }
        if (run.spec().usesDispatcher()) {
            return "is on the dispatcher, and the borrow graph is for free preemption only";
        }
        if (run.spec().machines() > 1) {
            return "has several machines, and the borrow graph is for one machine only";
        }
        if (!run.options().speed().equals(Rational.ONE)) {
            return "has a faster machine";
        }
        if (!run.spec().baseline().equals(RunSpec.DEFAULT_BASELINE)) {
            return "is set beside " + run.spec().baseline();
        }
        return run.hasTrueSignals() ? null : "has imprecise signals";
    }

    /** At the first moment of the peak backlog ratio. */
    public Analysis atPeak() {
        int released = run.releasedByPeak();
        // Jobs released at one instant come together.
        released = timeline.releasedBy(release(released - 1));
        Rational next = released < instance.jobCount() ? release(released) : null;
        Instance soFar = Instance.of(jobs(positions(released, "the peak of the backlog ratio")));
        List<BacklogStep> steps = new Simulator(soFar, limits, Runnable::run)
                        .simulate(run.policy(), run.options().withWarmUp(0), Arithmetic.EXACT)
                        .backlog(new Window(release(released - 1), next), Integer.MAX_VALUE)
                        .stream()
                        .filter(step -> !requireNonNull(step.time().exact()).equals(next))
                        .toList();
        BacklogStep peak = Collections.max(
                steps,
                Comparator.comparing(step -> Rational.of(step.unfinished(), Math.max(1, step.optimalUnfinished()))));
        return at(requireNonNull(peak.time().exact()));
    }

    /** In the state after that instant's completions and releases. */
    public Analysis at(Rational time) {
        int released = timeline.releasedBy(time);
        if (released == 0
                || (released == instance.jobCount() && lastCompletion().isLessThan(time))) {
            throw new InvalidInputException(
                    "time",
                    "That time is outside the run. Choose one from " + shown(release(0)) + " to "
                            + shown(lastCompletion()) + ".");
        }
        int[] positions = positions(released, "that time");
        State state = State.of(run.policy(), run.options(), jobs(positions), time, limits);
        return new Report(positions).of(Proof.of(state), positions.length == released);
    }

    private Rational release(int rank) {
        return instance.releases().get(timeline.order().position(rank));
    }

    private Rational lastCompletion() {
        int first = timeline.periodStart(instance.jobCount() - 1);
        IntStream last = IntStream.range(first, instance.jobCount()).map(timeline.order()::position);
        // The end of a period too long to analyse is only quoted, so doubles will do.
        return release(first)
                .add(
                        instance.jobCount() - first > limits.analysisJobs()
                                ? Rational.exactly(last.mapToDouble(instance.sizes()::doubleAt)
                                        .sum())
                                : last.mapToObj(instance.sizes()::get).reduce(Rational.ZERO, Rational::add));
    }

    /** The first {@code released} jobs, or if they are too many, those of them in the last busy period; in input order. */
    private int[] positions(int released, String moment) {
        int most = limits.analysisJobs();
        int first = released <= most ? 0 : timeline.periodStart(released - 1);
        if (released - first > most) {
            Rational tooLate = release(first + most);
            String instead = release(first).isLessThan(tooLate)
                    ? "Choose a time from " + shown(release(first)) + " to just before " + shown(tooLate)
                            + ", or one in a shorter busy period."
                    : "It starts with more than that at once: choose another busy period, or simulate fewer jobs.";
            throw new LimitExceededException(
                    "time",
                    "By " + moment + ", its busy period has released " + (released - first) + " jobs, and at most "
                            + most + " can be analysed. " + instead);
        }
        return IntStream.range(first, released)
                .map(timeline.order()::position)
                .sorted()
                .toArray();
    }

    private List<Job> jobs(int[] positions) {
        return Arrays.stream(positions).mapToObj(instance::job).toList();
    }

    private static String shown(Rational time) {
        String exact = NumberText.format(time);
        return exact.length() <= 24 ? exact : NumberText.format(time.doubleValue());
    }
}
