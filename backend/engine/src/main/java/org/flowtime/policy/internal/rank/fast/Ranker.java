package org.flowtime.policy.internal.rank.fast;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.flowtime.fast.Timeline;
import org.flowtime.model.Cancellation;
import org.flowtime.model.JobAttribute;
import org.flowtime.model.Rational;
import org.flowtime.policy.internal.rank.formula.Formula;
import org.flowtime.policy.internal.rank.formula.RunFaults;
import org.jspecify.annotations.Nullable;

/** Gives a job its rank, and says along which line and how far that goes. Ages here are in the kernel's unit of work. */
final class Ranker {
    /** A run is refused once it has had this many pieces at a pace that would take it past its limit. */
    private static final long MOST_DENSE_PIECES = 1_000_000;

    /** A rise is too steep if it takes less than this many errors of the clock, and less than this share of its job. */
    private static final double LEAST_CLOCK_ERRORS = 1000;

    private static final double LEAST_SHARE = 1e-5;

    final Entries entries;

    /** The slots of an entry. */
    final int width;

    /** Of the job that was {@link #take taken} last: its line, and the age at which that ends. */
    double intercept;

    double slope;
    double end;

    private final Term[] parts;
    private final Frame frame;
    private final Ties ties;
    private final double[] size;
    private final double unitsPerWork;
    private final double workPerUnit;
    private final IntToDoubleFunction ownFractions;

    /** Infinite for a formula that does not listen. */
    private final double alpha;

    private final double mostPieces;
    private double meanSize;
    private long pieces;
    private long densePieces;
    private int taken;

    /** The job whose piece the frame still holds, or −1. */
    private int jobInFrame = -1;

    Ranker(Timeline timeline, Formula formula, @Nullable Rational alpha, Ties ties) {
        this.entries = new Entries(formula.parts().size(), ties);
        Compiler compiler = new Compiler(timeline::attribute, timeline::releases, entries.endOfRank);
        this.parts = formula.parts().stream().map(compiler::compile).toArray(Term[]::new);
        this.width = compiler.endSlot();
        this.frame = new Frame(ties);
        this.ties = ties;
        this.size = timeline.sizes();
        this.unitsPerWork = timeline.inUnits(Rational.ONE);
        this.workPerUnit = 1 / unitsPerWork;
        this.ownFractions = timeline.attribute(JobAttribute.SIGNAL_AT);
        this.alpha = alpha == null ? Double.POSITIVE_INFINITY : alpha.doubleValue();
        this.mostPieces = (double) RunFaults.mostPieces(size.length);
    }

    /** Forgets the last run. */
    void rewind() {
        meanSize = 0;
        pieces = 0;
        densePieces = 0;
        jobInFrame = -1;
    }

    /** Makes the entry of a job that has just been released. */
    void admit(long[] entry, int job) {
        Arrays.fill(entry, entries.endOfRank, width, Entries.UNKNOWN);
        rankAt(entry, job, 0);
    }

    /** Ranks a job at the age where a piece starts. Mostly that is also the rank just after, and one evaluation does. */
    void rankAt(long[] entry, int job, double age) {
        Entries.put(entry, Entries.AGE, age);
        evaluate(entry, job, age, false);
        long flags = (frame.jumpsHere ? 0 : Entries.TAKEN) | (frame.endsAtTable ? Entries.TABULATED : 0);
        Entries.setLevel(entry, job, frame.value(), frame.error, flags);
        jobInFrame = frame.jumpsHere ? -1 : job;
        countPiece(job);
    }

    /** Finds a job's piece, and gives it the rank just after its age if it does not have that yet. */
    void take(long[] entry) {
        // A whole batch can be taken, and each of its pieces can end, within one step of the kernel.
        Cancellation.checkAt(taken++);
        int job = Entries.job(entry, 0);
        double age = Entries.get(entry, Entries.AGE);
        if (job != jobInFrame) {
            evaluate(entry, job, age, true);
            jobInFrame = job;
        }
        if (!Entries.has(entry, 0, Entries.TAKEN)) {
            Entries.setLevel(entry, job, frame.value(), frame.error, Entries.TAKEN);
        }
        intercept = frame.intercept;
        slope = frame.slope * workPerUnit;
        end = endOfPiece(job, age);
    }

    /** For the job that was taken last, where its rank will be read from a clock with this error. */
    void checkRise(long[] entry, double errorOfTime) {
        double length = end - Entries.get(entry, Entries.AGE);
        if (length < LEAST_CLOCK_ERRORS * errorOfTime
                && slope > 0
                && length < LEAST_SHARE * size[Entries.job(entry, 0)]) {
            ties.reportLostDigits();
        }
    }

    private void evaluate(long[] entry, int job, double age, boolean justAfter) {
        frame.job = job;
        if (frame.entry != entry && width > entries.endOfRank) {
            // The garbage collector's write barrier costs as much as a term.
            frame.entry = entry;
        }
        frame.age = inWork(age);
        frame.size = inWork(size[job]);
        double fraction = signalFraction(job);
        frame.revealedSize =
                age < fraction * size[job] ? 0 : fraction == alpha ? frame.size : frame.size * fraction / alpha;
        frame.begin(justAfter);
        for (int part = 0; part < parts.length - 1; part++) {
            parts[part].evaluate(frame);
            Entries.put(entry, Entries.FIRST_LEADING + 2 * part, frame.intercept);
            Entries.put(entry, Entries.FIRST_LEADING + 2 * part + 1, frame.error);
        }
        parts[parts.length - 1].evaluate(frame);
    }

    double signalAge(int job) {
        return signalFraction(job) * size[job];
    }

    private double signalFraction(int job) {
        double own = ownFractions.applyAsDouble(job);
        return own == 0 || alpha > 1 ? alpha : own;
    }

    private double inWork(double units) {
        return unitsPerWork == 1 ? units : units / unitsPerWork;
    }

    /** An end that rounding cannot tell from the job's signal or its completion is that event. */
    private double endOfPiece(int job, double age) {
        double signal = signalAge(job);
        double milestone = age < signal && signal < size[job] ? signal : size[job];
        double change = frame.end * unitsPerWork;
        double slack = frame.endError * unitsPerWork + Frame.ROUNDING * milestone;
        if (frame.endsAtTable) {
            ties.reportStepOfTable();
        }
        if (change < milestone - slack) {
            return Math.max(wholeIfNearly(change), Math.nextUp(age));
        }
        if (change <= milestone + slack
                && change < Double.POSITIVE_INFINITY
                && (!frame.endsAtTable || ownFractions.applyAsDouble(job) != 0)) {
            ties.report(slack * workPerUnit, false);
        }
        return milestone;
    }

    private static double wholeIfNearly(double age) {
        double whole = Math.rint(age);
        return Math.abs(age - whole) <= Frame.ROUNDING * whole ? whole : age;
    }

    private void countPiece(int job) {
        Cancellation.checkAt((int) pieces);
        if (frame.stepsPerAge * frame.size * size.length > mostPieces) {
            meanSize = meanSize > 0
                    ? meanSize
                    : inWork(Arrays.stream(size).average().orElseThrow());
            densePieces += frame.stepsPerAge * Math.min(meanSize, inWork(size[job])) * size.length > mostPieces ? 1 : 0;
        }
        if (++pieces > mostPieces || densePieces > MOST_DENSE_PIECES) {
            throw RunFaults.tooManyPieces();
        }
    }
}
