package org.flowtime.search.internal;

import org.flowtime.model.InvalidInputException;

/** Scores candidates on the kernels. Where these can rewind, it allocates only when the unit changes. */
final class KernelScorer implements Scorer {
    /** Both runs of a candidate take fewer than this, as a rule. One that takes more counts as several. */
    private static final int USUAL_STEPS_PER_JOB = 10;

    private final SearchProblem problem;
    private final BacklogPeak peak = new BacklogPeak();
    private PolicyRunner policy;
    private PolicyRunner baseline;
    private int exponent;
    private double promise;
    private long spent;

    KernelScorer(Candidate like) {
        problem = like.space.problem;
        policy = new PolicyRunner(problem.spec(), like);
        baseline = new PolicyRunner(problem.spec().baselineRun(), like);
        exponent = like.exponent;
    }

    @Override
    public double ratio(Candidate candidate) {
        if (candidate.exponent != exponent) {
            policy = new PolicyRunner(problem.spec(), candidate);
            baseline = new PolicyRunner(problem.spec().baselineRun(), candidate);
            exponent = candidate.exponent;
        }

        try {
            promise = policy.run(candidate) / baseline.run(candidate);
        } catch (InvalidInputException unusable) {
            promise = UNUSABLE;
            return UNUSABLE;
        } finally {
            spent += Math.max(1, (policy.steps() + baseline.steps()) / USUAL_STEPS_PER_JOB / candidate.jobCount());
        }
        if (!problem.ofBacklog()) {
            return promise;
        }
        peak.find(candidate, policy, baseline);
        promise = peak.promise;
        return peak.ratio;
    }

    @Override
    public double promise() {
        return promise;
    }

    @Override
    public long spent() {
        return spent;
    }
}
