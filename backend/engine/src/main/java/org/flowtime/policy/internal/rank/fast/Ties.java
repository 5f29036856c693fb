package org.flowtime.policy.internal.rank.fast;

import org.flowtime.fast.CloseCalls;
import org.flowtime.policy.internal.rank.formula.Formula;
import org.flowtime.policy.internal.rank.formula.Variable;

/** Tells a run of each pair of amounts that a formula's kernel took to be equal. */
final class Ties implements Roundings {
    private final CloseCalls closeCalls;
    private final boolean readsReleases;

    /** Now and then a drawn job is tiny by chance, which does no harm. */
    private int lostDigitsAllowed;

    /** Of the pieces that have ended at this instant: the last one's error, and whether any of their jobs goes on. */
    private double lastError = Double.NaN;

    private boolean anyGoesOn;

    Ties(CloseCalls closeCalls, Formula formula, int jobCount) {
        this.lostDigitsAllowed = jobCount / 10;
        this.closeCalls = closeCalls;
        this.readsReleases = formula.variables().contains(Variable.RELEASE);
        closeCalls.measureRanksBy(jobs -> RankGrid.steps(formula, jobs));
    }

    @Override
    public void report(double slack, boolean timed) {
        if (slack > 0) {
            closeCalls.tied(slack, timed || readsReleases);
        }
    }

    @Override
    public void reportLostDigits() {
        if (lostDigitsAllowed-- == 0) {
            closeCalls.ranksLostDigits();
        }
    }

    void startInstant() {
        lastError = Double.NaN;
        anyGoesOn = false;
    }

    /**
     * Had one of an instant's pieces ended a rounding error earlier, the jobs would have been chosen anew in between. That
     * makes no difference where all of them complete, and otherwise it is a tie to report.
     */
    void endPiece(boolean goesOn, double error, boolean timed) {
        anyGoesOn |= goesOn;
        if (anyGoesOn && !Double.isNaN(lastError)) {
            report(lastError + error, timed);
        }
        lastError = error;
    }

    /** Ranks whose order was known have come to be taken for equal. */
    void reportLostOrder() {
        closeCalls.tied(Double.POSITIVE_INFINITY, true);
    }

    /** A table's steps lie at the signals of the jobs' sizes, and sizes that doubles confuse would put one out of place. */
    void reportStepOfTable() {
        closeCalls.weighAllSizes();
    }
}
