package org.flowtime.analysis;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.flowtime.model.Rational;

/** Appendix D: the clairvoyant jobs that reach a job i either last ran by i's release (H_i), or after it (L_i). */
final class ClairvoyantClaims {
    static final List<Claim> ALL = List.of(
            new Claim(
                    "Lemma D.3",
                    "A clairvoyant job that reaches a job, and has not run since its release, has at least 1 − α times that job's service left, or of its size if it is not in N(t).",
                    ClairvoyantClaims::waitingJobsAreLarge),
            new Claim(
                    "Lemma D.5",
                    "Of the clairvoyant jobs that reach a job, at most one has run since its release.",
                    ClairvoyantClaims::oneHasRunSince));

    private ClairvoyantClaims() {}

    private static BitSet reaching(Proof proof, int job, boolean ranSinceRelease) {
        State state = proof.state();
        return JobSets.where(
                state.clairvoyant,
                other -> other != job
                        && proof.graph().reachable(other).get(job)
                        && state.release(job).isLessThan(state.lastServed(other)) == ranSinceRelease);
    }

    /** The witness is the clairvoyant job, then the job that it reaches. */
    private static void waitingJobsAreLarge(Proof proof, TightestCase evidence) {
        State state = proof.state();
        for (int job = 0; job < state.jobCount(); job++) {
            Rational work = state.nonClairvoyant.get(job)
                    ? state.served(job)
                    : state.jobs.get(job).size();
            Rational share = Rational.ONE.subtract(state.alpha).multiply(work);
            for (int waiting : JobSets.members(reaching(proof, job, false))) {
                evidence.atMost(share, state.remaining(waiting), waiting, job);
            }
        }
    }

    /** The witness is the job, then the clairvoyant ones. */
    private static void oneHasRunSince(Proof proof, TightestCase evidence) {
        for (int job = 0; job < proof.state().jobCount(); job++) {
            BitSet ran = reaching(proof, job, true);
            if (!ran.isEmpty()) {
                evidence.atMost(
                        ran.cardinality(),
                        1,
                        IntStream.concat(IntStream.of(job), ran.stream()).toArray());
            }
        }
    }
}
