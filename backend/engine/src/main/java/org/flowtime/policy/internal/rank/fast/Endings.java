package org.flowtime.policy.internal.rank.fast;

/**
 * The pieces that end at one instant. Had one of them ended a rounding error earlier, the jobs would have been chosen anew in between.
 * That makes no difference where all of them complete, and otherwise it is a tie to report.
 */
final class Endings {
    private final Ties ties;
    private double lastError = Double.NaN;
    private boolean anyGoesOn;

    Endings(Ties ties) {
        this.ties = ties;
    }

    void startInstant() {
        lastError = Double.NaN;
        anyGoesOn = false;
    }

    void add(boolean goesOn, double error, boolean timed) {
        anyGoesOn |= goesOn;
        if (anyGoesOn && !Double.isNaN(lastError)) {
            ties.report(lastError + error, timed);
        }
        lastError = error;
    }
}
