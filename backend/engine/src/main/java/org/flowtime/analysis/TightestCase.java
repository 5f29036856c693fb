package org.flowtime.analysis;

import java.util.Arrays;
import java.util.BitSet;
import org.flowtime.model.Rational;

/** Keeps, of all the cases of a claim, one that fails or else the one that comes closest to failing. */
final class TightestCase {
    private boolean vacuous = true;
    private boolean holds = true;
    private double closeness;
    private Rational left = Rational.ZERO;
    private Rational right = Rational.ZERO;
    private int[] witness = {};

    void atMost(Rational smaller, Rational larger, int... jobs) {
        boolean fine = smaller.isAtMost(larger);
        double ratio = larger.signum() == 0 ? smaller.signum() : smaller.doubleValue() / larger.doubleValue();
        if (vacuous || (holds && !fine) || (holds == fine && ratio > closeness)) {
            vacuous = false;
            holds = fine;
            closeness = ratio;
            left = smaller;
            right = larger;
            witness = jobs;
        }
    }

    void atMost(long smaller, long larger, int... jobs) {
        atMost(Rational.of(smaller), Rational.of(larger), jobs);
    }

    /** A bound on the size of a set. An empty one meets it vacuously. */
    void countAtMost(BitSet jobs, Rational bound) {
        if (jobs.isEmpty()) {
            right = vacuous ? bound : right;
        } else {
            atMost(Rational.of(jobs.cardinality()), bound, JobSets.members(jobs));
        }
    }

    Analysis.Verdict verdict(String id, String statement) {
        return new Analysis.Verdict(
                id,
                statement,
                holds,
                vacuous,
                left,
                right,
                Arrays.stream(witness).distinct().boxed().toList());
    }
}
