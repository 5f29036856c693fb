package org.flowtime.model;

import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

/** How much one request may ask of the engine. Immutable: each {@code with} method returns a copy. */
public final class Limits {
    public static final Limits DEFAULT = new Limits();

    /** Stored numbers passed the limits of their day, and a fraction can be longer than what was typed. */
    public static final Limits FOR_STORED_TEXT =
            DEFAULT.withNumberLength(1_000_000).withNumberExponent(1_000_000);

    private int jobs = 10_000_000;
    private int exactJobs = 5_000;
    private long exactWork = 1_500_000_000L;
    private int analysisJobs = 300;
    private long unpackedBytes = 2L << 30;
    private int numberLength = 100;
    private int numberExponent = 100;

    private IntConsumer onLongWork = exactJobs -> {};

    private Limits() {}

    /** Jobs in an instance. */
    public int jobs() {
        return jobs;
    }

    /** Jobs in exact arithmetic. */
    public int exactJobs() {
        return exactJobs;
    }

    /** Work in one exact run. A step is one look at a job, or about as much arithmetic: a few nanoseconds. */
    public long exactWork() {
        return exactWork;
    }

    /** Jobs released by the time analysed. */
    public int analysisJobs() {
        return analysisJobs;
    }

    /** Bytes that a file decompresses to. */
    public long unpackedBytes() {
        return unpackedBytes;
    }

    /** Characters in one number. */
    public int numberLength() {
        return numberLength;
    }

    /** The largest decimal exponent of one number, in either direction. */
    public int numberExponent() {
        return numberExponent;
    }

    public Limits withJobs(int value) {
        return copy(limits -> limits.jobs = value);
    }

    public Limits withExactJobs(int value) {
        return copy(limits -> limits.exactJobs = value);
    }

    public Limits withExactWork(long value) {
        return copy(limits -> limits.exactWork = value);
    }

    public Limits withAnalysisJobs(int value) {
        return copy(limits -> limits.analysisJobs = value);
    }

    public Limits withUnpackedBytes(long value) {
        return copy(limits -> limits.unpackedBytes = value);
    }

    public Limits withNumberLength(int value) {
        return copy(limits -> limits.numberLength = value);
    }

    public Limits withNumberExponent(int value) {
        return copy(limits -> limits.numberExponent = value);
    }

    /**
     * Has long work report every few hundredths of a second, on its own thread. The listener may make it wait, or throw to
     * end it. It is given the jobs that are held in exact arithmetic, whose fractions can grow to kilobytes, or 0.
     */
    public Limits withLongWorkListener(IntConsumer listener) {
        return copy(limits -> limits.onLongWork = listener);
    }

    /** Tells the {@link #withLongWorkListener listener} that long work goes on. */
    public void reportLongWork(int jobsHeldExactly) {
        onLongWork.accept(jobsHeldExactly);
    }

    /** Refuses a count of jobs past {@link #jobs()}, in the name of {@code field}. */
    public void checkJobCount(String field, long count) {
        if (count > jobs) {
            throw new LimitExceededException(
                    field, String.format(Locale.ROOT, "An instance holds at most %,d jobs.", jobs));
        }
    }

    private Limits copy(Consumer<Limits> change) {
        Limits copy = new Limits();
        copy.jobs = jobs;
        copy.exactJobs = exactJobs;
        copy.exactWork = exactWork;
        copy.analysisJobs = analysisJobs;
        copy.unpackedBytes = unpackedBytes;
        copy.numberLength = numberLength;
        copy.numberExponent = numberExponent;
        copy.onLongWork = onLongWork;
        change.accept(copy);
        return copy;
    }
}
