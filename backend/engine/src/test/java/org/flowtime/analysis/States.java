package org.flowtime.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.flowtime.Cases;
import org.flowtime.Samples;
import org.flowtime.model.Instance;
import org.flowtime.model.Job;
import org.flowtime.model.Limits;
import org.flowtime.model.Rational;
import org.flowtime.policy.Options;
import org.flowtime.policy.Policies;
import tools.jackson.databind.JsonNode;

/** States for the claims to be tried on. */
final class States {
    private States() {}

    static State of(String policy, Options options, Instance instance, Rational time) {
        return State.of(
                Policies.named(policy),
                options,
                Samples.list(instance).stream()
                        .filter(job -> job.release().isAtMost(time))
                        .toList(),
                time,
                Limits.DEFAULT);
    }

    static State of(String policy, String jobs, String time) {
        return of(policy, Samples.alpha("1/2"), Samples.jobs(jobs), Rational.parse(time));
    }

    static State ofCase(JsonNode example) {
        JsonNode request = example.get("request");
        return of(
                "alpha-clairvoyant",
                Cases.options(request),
                Cases.instance(request),
                Cases.number(example.get("time")));
    }

    /** A state near a given one: plain random instances almost never need a bottleneck, but these often keep theirs. */
    static State near(State state, Random random) {
        List<Job> jobs = new ArrayList<>(state.jobs);
        for (int changes = 1 + random.nextInt(2); changes > 0; changes--) {
            int index = random.nextInt(jobs.size());
            Job job = jobs.get(index);
            switch (random.nextInt(4)) {
                case 0 ->
                    jobs.set(index, new Job("", job.release().add(Rational.of(random.nextInt(5) - 2)), job.size()));
                case 1 ->
                    jobs.set(
                            index,
                            new Job(
                                    "",
                                    job.release(),
                                    job.size()
                                            .add(Rational.of(random.nextInt(5) - 2))
                                            .max(Rational.ONE)));
                case 2 ->
                    jobs.add(new Job(
                            "",
                            state.time.subtract(Rational.of(random.nextInt(6), 2)),
                            Rational.of(1 + random.nextInt(12), 2)));
                default -> jobs.add(job);
            }
        }
        Rational time = state.time
                .add(Rational.of(random.nextInt(9) - 3, 2))
                .max(jobs.get(0).release());
        return of("alpha-clairvoyant", Options.DEFAULT.withAlpha(state.alpha), Instance.of(jobs), time);
    }
}
