package org.flowtime.search.internal;

/** Tells how badly a policy does on candidates, quickly and perhaps wrongly. */
interface Scorer {
    /** The ratio of a candidate on which the policy cannot run, or runs too long. */
    double UNUSABLE = 0;

    double ratio(Candidate candidate);

    /** What to climb: the last candidate's ratio, and where that moves in steps, a little for being near the next. */
    double promise();

    /** How many instances' worth of work it has done so far. */
    long spent();
}
