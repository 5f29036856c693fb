package org.flowtime.search.internal;

import java.util.ArrayList;
import java.util.List;
import org.flowtime.model.Instance;
import org.flowtime.model.Job;
import org.flowtime.model.Rational;
import org.flowtime.workload.Draws;

/**
 * Reads a candidate as an instance that is hard on doubles, which a candidate as it stands is not. Each amount becomes a
 * whole number of steps, and its last digits add or take away a hair.
 */
record Hairs(double countsPerStep, Rational step, Rational hair) {

    /** With a few steps or very many to the largest size, and a hair of 10^-8 to 10^-18 of that. */
    static Hairs around(Candidate candidate, Draws draws) {
        double steps = draws.uniform() < 0.7 ? 2 + 20 * draws.uniform() : Math.pow(10, 9 * draws.uniform());
        int exponent = (int) (5 * draws.uniform()) - 2;
        int hairExponent = exponent + (int) Math.log10(steps) - 8 - (int) (11 * draws.uniform());
        return new Hairs(
                candidate.largestSize() / steps, Candidate.exact(1, exponent), Candidate.exact(1, hairExponent));
    }

    Instance instanceOf(Candidate candidate) {
        Instance plain = candidate.toInstance();
        List<Job> jobs = new ArrayList<>();
        Rational release = Rational.ZERO;
        for (int job = 0; job < candidate.jobCount(); job++) {
            release = release.add(amount(candidate.gaps[job]).max(Rational.ZERO));
            jobs.add(new Job(
                    plain.ids().get(job),
                    release,
                    amount(candidate.sizes[job]).max(hair),
                    candidate.predictions.length == 0
                            ? null
                            : amount(candidate.predictions[job]).max(hair),
                    plain.job(job).signalAt()));
        }
        return Instance.of(jobs);
    }

    private Rational amount(double count) {
        return step.multiply(Math.round(count / countsPerStep)).add(hair.multiply(((long) count + 1) % 3 - 1));
    }
}
