package org.flowtime.server.search;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.flowtime.model.Instance;
import org.flowtime.model.Job;
import org.flowtime.model.Rational;
import org.flowtime.search.Finding;
import org.flowtime.server.store.DocumentFormat;
import org.flowtime.server.web.Replies;
import org.jspecify.annotations.Nullable;

/**
 * What one restart found, as stored. All its numbers are exact.
 *
 * @param guarantee null where none applies
 */
record RestartResult(String ratio, @Nullable String guarantee, List<StoredJob> jobs) {
    static final DocumentFormat<RestartResult[]> FORMAT = new DocumentFormat<>(RestartResult[].class, List.of());

    record StoredJob(
            String release,
            String size,
            @Nullable String prediction,
            @Nullable String signalAt) {}

    static RestartResult of(Finding finding) {
        Instance instance = finding.instance();
        return new RestartResult(
                finding.ratio().toString(),
                Replies.exact(finding.guarantee().orElse(null)),
                IntStream.range(0, instance.jobCount())
                        .mapToObj(instance::job)
                        .map(job -> new StoredJob(
                                job.release().toString(),
                                job.size().toString(),
                                Replies.exact(job.prediction()),
                                Replies.exact(job.signalAt())))
                        .toList());
    }

    Finding toFinding() {
        List<Job> listed = new ArrayList<>();
        for (StoredJob job : jobs) {
            listed.add(new Job(
                    Integer.toString(listed.size() + 1),
                    Rational.parse(job.release),
                    Rational.parse(job.size),
                    parse(job.prediction),
                    parse(job.signalAt)));
        }
        return new Finding(Instance.of(listed), Rational.parse(ratio), parse(guarantee));
    }

    private static @Nullable Rational parse(@Nullable String exact) {
        return exact == null ? null : Rational.parse(exact);
    }
}
