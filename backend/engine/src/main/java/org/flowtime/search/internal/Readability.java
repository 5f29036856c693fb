package org.flowtime.search.internal;

import java.util.Comparator;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowtime.model.Column;
import org.flowtime.model.Instance;
import org.flowtime.model.NumberText;

/** Which of two instances is easier to read. */
public final class Readability {
    /** By the length of the text, then by how many different numbers there are, and then by the text itself. */
    public static final Comparator<Instance> EASIEST_FIRST = Comparator.<Instance>comparingInt(
                    jobs -> text(jobs).length())
            .thenComparingLong(Readability::variety)
            .thenComparing(Readability::text);

    private Readability() {}

    /** Each job as its release, its size and its hints, such as {@code (0, 2) (1, 2)}. */
    public static String text(Instance jobs) {
        return IntStream.range(0, jobs.jobCount())
                .mapToObj(jobs::job)
                .map(job -> Stream.of(job.release(), job.size(), job.prediction(), job.signalAt())
                        .filter(Objects::nonNull)
                        .map(NumberText::format)
                        .collect(Collectors.joining(", ", "(", ")")))
                .collect(Collectors.joining(" "));
    }

    private static long variety(Instance jobs) {
        Column releases = jobs.releases();
        return Stream.concat(
                        IntStream.range(0, jobs.jobCount()).mapToObj(jobs.sizes()::get),
                        IntStream.range(1, jobs.jobCount())
                                .mapToObj(job -> releases.get(job).subtract(releases.get(job - 1))))
                .distinct()
                .count();
    }
}
