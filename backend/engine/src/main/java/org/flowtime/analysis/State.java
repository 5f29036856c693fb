package org.flowtime.analysis;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.flowtime.exact.ExactPiece;
import org.flowtime.exact.ExactRun;
import org.flowtime.model.Job;
import org.flowtime.model.Limits;
import org.flowtime.model.Rational;
import org.flowtime.policy.Options;
import org.flowtime.policy.Policy;
import org.flowtime.simulation.RunSpec;

/** A non-idling schedule up to a time t, beside the optimum's unfinished jobs O(t). Jobs are numbered from 0. */
final class State {
    final Rational alpha;
    final Rational time;
    final List<Job> jobs;
    /** No piece holds a signal within it. */
    final List<ExactPiece> pieces;

    final BitSet optimal;
    /** A(t), and its two parts N(t) and C(t). A job exactly at its signal is still in N(t). */
    final BitSet unfinished = new BitSet();

    final BitSet nonClairvoyant = new BitSet();
    final BitSet clairvoyant = new BitSet();
    /** For each job, the pieces in which it ran before its signal, and after. */
    final List<BitSet> piecesBeforeSignal = new ArrayList<>();

    final List<BitSet> piecesAfterSignal = new ArrayList<>();
    private final List<Rational> starts = new ArrayList<>();
    private final List<Rational> signalLevels;
    private final Rational[] served;
    private final Rational[] lastServed;

    /**
     * Works out where each job stands.
     *
     * @param jobs those released by {@code time}
     * @param schedule pieces that end by {@code time}, and are cut at every release and completion
     */
    State(Rational alpha, Rational time, List<Job> jobs, List<ExactPiece> schedule, BitSet optimal) {
        this.alpha = alpha;
        this.time = time;
        this.jobs = jobs;
        this.optimal = optimal;
        this.pieces = new ArrayList<>();
        this.served = jobs.stream().map(job -> Rational.ZERO).toArray(Rational[]::new);
        this.lastServed = jobs.stream().map(Job::release).toArray(Rational[]::new);
        this.signalLevels = jobs.stream().map(job -> alpha.multiply(job.size())).toList();
        jobs.forEach(job -> {
            piecesBeforeSignal.add(new BitSet());
            piecesAfterSignal.add(new BitSet());
        });
        schedule.forEach(this::addCutAtSignals);
        for (int job = 0; job < jobs.size(); job++) {
            unfinished.set(job, remaining(job).signum() > 0);
            (served[job].isAtMost(signalLevels.get(job)) ? nonClairvoyant : clairvoyant).set(job, unfinished.get(job));
        }
    }

    /** Runs a policy and SRPT on jobs that are all released by {@code time}. */
    static State of(Policy<?> policy, Options options, List<Job> jobs, Rational time, Limits limits) {
        List<Integer> byRelease = IntStream.range(0, jobs.size())
                .boxed()
                .sorted(Comparator.comparing(job -> jobs.get(job).release()))
                .toList();
        ExactRun run = policy.start(options, limits);
        ExactRun optimum = RunSpec.DEFAULT_BASELINE.start(Options.DEFAULT, limits);
        for (int job : byRelease) {
            run.add(jobs.get(job));
            optimum.add(jobs.get(job));
        }
        List<ExactPiece> pieces = new ArrayList<>();
        run.onPiece(piece -> pieces.add(new ExactPiece(
                piece.start(),
                piece.end(),
                piece.jobs().stream().map(byRelease::get).toList(),
                piece.reason())));
        run.runUntil(time);
        optimum.runUntil(time);
        BitSet optimal = new BitSet();
        IntStream.range(0, jobs.size())
                .forEach(rank -> optimal.set(byRelease.get(rank), optimum.completion(rank) == null));
        return new State(options.alpha(), time, jobs, pieces, optimal);
    }

    private void addCutAtSignals(ExactPiece piece) {
        Rational start = piece.start();
        while (start.isLessThan(piece.end())) {
            Rational share = piece.end().subtract(start).divide(piece.jobs().size());
            for (int job : piece.jobs()) {
                boolean before = served[job].isLessThan(signalLevels.get(job));
                share = before ? share.min(signalLevels.get(job).subtract(served[job])) : share;
                (before ? piecesBeforeSignal : piecesAfterSignal).get(job).set(pieces.size());
            }
            Rational end = start.add(share.multiply(piece.jobs().size()));
            for (int job : piece.jobs()) {
                served[job] = served[job].add(share);
                lastServed[job] = end;
            }
            pieces.add(new ExactPiece(start, end, piece.jobs(), piece.reason()));
            starts.add(start);
            start = end;
        }
    }

    int jobCount() {
        return jobs.size();
    }

    /** y_j(t). */
    Rational served(int job) {
        return served[job];
    }

    /** p_j(t). */
    Rational remaining(int job) {
        return jobs.get(job).size().subtract(served[job]);
    }

    /** ȳ_j = min(y_j(t), αp_j). */
    Rational truncatedProgress(int job) {
        return served[job].min(signalLevels.get(job));
    }

    /** t_j: the last moment at which the job ran, or its release if it has not. */
    Rational lastServed(int job) {
        return lastServed[job];
    }

    Rational release(int job) {
        return jobs.get(job).release();
    }

    /** The lifetime I_j runs from the release to this: the completion, or t. */
    Rational lifetimeEnd(int job) {
        return unfinished.get(job) ? time : lastServed[job];
    }

    /** How many pieces start before a moment. */
    int piecesBefore(Rational moment) {
        int found = Collections.binarySearch(starts, moment);
        return found >= 0 ? found : -found - 1;
    }

    /** c = ⌈1/(1−α)⌉, in place of the paper's whole 1/(1−α). */
    Rational ceiling() {
        return Rational.of(Rational.ONE.divide(Rational.ONE.subtract(alpha)).ceiling(), BigInteger.ONE);
    }
}
