package org.flowtime.search.internal;

import org.flowtime.workload.Draws;

/** The random changes by which one candidate becomes the next. Bad instances sit on ties, so many of them make one. */
final class Moves {
    private enum Move {
        SCALE_SIZE,
        SCALE_GAP,
        ZERO_GAP,
        COPY_SIZE,
        COPY_GAP,
        GAP_FROM_SIZE,
        SIZE_WITH_NEXT_GAP,
        SHIFT_RELEASE,
        SCALE_SUFFIX,
        SCALE_RANGE,
        TILT,
        SWAP,
        CLONE,
        DISTORT
    }

    private static final Move[] MOVES = Move.values();

    /** Steps go down to about 2 to the minus this, relative to what they change. */
    private static final int FINENESS = 14;

    private final Draws draws;
    private final int choices;

    Moves(Draws draws, SearchProblem problem) {
        this.draws = draws;
        boolean hinted = problem.listsSignals() || (problem.distorts() && problem.listsPredictions());
        // Every choice past the last move distorts as well.
        choices = hinted ? MOVES.length + 3 : MOVES.length - 1;
    }

    /** Makes {@code to} a neighbour of {@code from}, with no size below {@code leastSize}. */
    void step(Candidate from, Candidate to, double leastSize) {
        to.set(from);
        int count = to.jobCount();
        int job = below(count);
        int later = 1 + below(count - 1);
        switch (MOVES[Math.min(below(choices), MOVES.length - 1)]) {
            case SCALE_SIZE -> to.resize(job, changed(to.sizes[job]));
            case SCALE_GAP -> to.gaps[later] = to.gaps[later] == 0 ? to.sizes[job] * share() : changed(to.gaps[later]);
            case ZERO_GAP -> to.gaps[later] = below(2);
            case COPY_SIZE -> to.resize(job, nearly(to.sizes[below(count)]));
            case COPY_GAP -> to.gaps[later] = to.gaps[1 + below(count - 1)];
            case GAP_FROM_SIZE ->
                to.gaps[later] = coin() ? nearly(to.sizes[later - 1]) : to.sizes[later - 1] * draws.uniform();
            case SIZE_WITH_NEXT_GAP -> resizeWithNextGap(to, later - 1);
            case SHIFT_RELEASE -> shiftRelease(to, later);
            case SCALE_SUFFIX -> scale(to, job, count, factor(), 1);
            case SCALE_RANGE -> scale(to, Math.min(job, later), Math.max(job, later) + 1, factor(), 1);
            case TILT -> scale(to, job, count, 1, 1 + (draws.uniform() - 0.5) * share());
            case SWAP -> {
                to.copyJob(later, from, later - 1);
                to.copyJob(later - 1, from, later);
            }
            case CLONE -> replaceByClone(from, to, job, below(count));
            case DISTORT -> distort(to, job);
        }
        to.space.repair(to, leastSize, coin());
    }

    private void resizeWithNextGap(Candidate candidate, int job) {
        double old = candidate.sizes[job];
        double size = changed(old);
        double gap = candidate.gaps[job + 1];
        candidate.gaps[job + 1] = coin() ? gap + size - old : gap * size / old;
        candidate.resize(job, size);
    }

    /** The later releases stay where they are. */
    private void shiftRelease(Candidate candidate, int job) {
        double[] gaps = candidate.gaps;
        double room = gaps[job] + (job + 1 < gaps.length ? gaps[job + 1] : candidate.sizes[job]);
        double shift = Math.ceil(room * share());
        double gap = Math.max(0, Math.min(room, gaps[job] + (coin() ? shift : -shift)));
        if (job + 1 < gaps.length) {
            gaps[job + 1] = room - gap;
        }
        gaps[job] = gap;
    }

    /** Each job goes with the gap after it. The factor grows by {@code growth} from one job to the next. */
    private static void scale(Candidate candidate, int first, int end, double factor, double growth) {
        double now = factor;
        for (int job = first; job < end; job++) {
            now *= growth;
            candidate.resize(job, candidate.sizes[job] * now);
            if (job + 1 < candidate.jobCount()) {
                candidate.gaps[job + 1] *= now;
            }
        }
    }

    /** Takes one job out, and puts a copy of another right after that other. */
    private void replaceByClone(Candidate from, Candidate to, int removed, int cloned) {
        int count = from.jobCount();
        boolean keepsTimes = coin();
        int place = 0;
        for (int job = 0; job < count && removed != cloned; job++) {
            if (job != removed) {
                to.copyJob(place, from, job);
                to.gaps[place++] =
                        job == removed + 1 ? from.gaps[removed] + (keepsTimes ? from.gaps[job] : 0) : from.gaps[job];
            }
            if (job == cloned) {
                to.copyJob(place, from, job);
                to.gaps[place++] = coin() ? 0 : from.gaps[job + 1 < count ? job + 1 : job];
            }
        }
        if (removed != cloned && coin()) {
            int clone = cloned < removed ? cloned + 1 : cloned;
            to.resize(clone, changed(to.sizes[clone]));
        }
    }

    private void distort(Candidate candidate, int job) {
        SearchSpace space = candidate.space;
        boolean ofSignal = candidate.predictions.length == 0 || (candidate.signals.length > 0 && coin());
        double[] hints = ofSignal ? candidate.signals : candidate.predictions;
        double truth = ofSignal ? space.trueSignal : candidate.sizes[job];
        switch (below(ofSignal ? 5 : 6)) {
            case 0 -> hints[job] = coin() ? truth * space.distortion : truth / space.distortion;
            case 1 -> hints[job] = nearly(hints[below(hints.length)]);
            case 2 -> hints[job] = ofSignal ? 0 : truth;
            case 5 -> candidate.sizes[job] = changed(candidate.sizes[job]);
            default -> hints[job] = changed(hints[job] == 0 ? truth : hints[job]);
        }
    }

    /** By a factor of widely varying size, and by 1 at least. */
    private double changed(double value) {
        double scaled = value * factor();
        return Math.abs(scaled - value) >= 1 ? scaled : value + (scaled > value ? 1 : -Math.min(1, value / 2));
    }

    /** The value, or one unit beside it. */
    private double nearly(double value) {
        return value <= 1 ? value : value + below(3) - 1;
    }

    private double factor() {
        double factor = 1 + 8 * share();
        return coin() ? factor : 1 / factor;
    }

    /** Below 1, and about as likely to be near any power of two as near another. */
    private double share() {
        return draws.uniform() / (1L << below(FINENESS));
    }

    private boolean coin() {
        return draws.uniform() < 0.5;
    }

    private int below(int bound) {
        return (int) (draws.uniform() * bound);
    }
}
