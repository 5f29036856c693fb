package org.flowtime.queueing.internal.soap;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.flowtime.workload.SizeDistribution;

/** A discrete distribution, which stands for itself. */
final class ListedSizes implements Discretisation {
    private static final int MOST_LANDMARKS = 100;

    /** Ranks of sizes that are relatively closer than this could be taken for equal. */
    private static final double LEAST_DISTANCE = 1e-13;

    private final List<JobType> types = new ArrayList<>();

    ListedSizes(SizeDistribution sizes) {
        List<Double> values = sizes.values();
        if (values.isEmpty()) {
            throw new NoValueException("The distribution has neither a density nor a list of its sizes.");
        }
        Map<Double, Integer> counts = new TreeMap<>();
        values.forEach(size -> counts.merge(size, 1, Integer::sum));
        counts.forEach((size, count) -> {
            if (!types.isEmpty() && size - types.get(types.size() - 1).size() < LEAST_DISTANCE * size) {
                throw NoValueException.lostDigits();
            }
            double probability = (double) count / values.size();
            types.add(new JobType(size, probability, probability));
        });
    }

    @Override
    public List<JobType> types(int refinement) {
        return types;
    }

    @Override
    public List<Double> landmarks() {
        return landmarksAmong(types.stream().map(JobType::size).toList());
    }

    /** All distinct sizes if they are few, and otherwise an even choice with the least and the largest. */
    static List<Double> landmarksAmong(List<Double> values) {
        List<Double> distinct = values.stream().distinct().sorted().toList();
        return distinct.size() <= MOST_LANDMARKS
                ? distinct
                : IntStream.range(0, MOST_LANDMARKS)
                        .mapToObj(step -> distinct.get(step * (distinct.size() - 1) / (MOST_LANDMARKS - 1)))
                        .toList();
    }

    @Override
    public double tolerance() {
        return 1e-4;
    }
}
