package org.flowtime.analysis;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;

/** Set operations on jobs that leave their arguments alone. */
final class JobSets {
    private JobSets() {}

    static BitSet of(int... jobs) {
        BitSet set = new BitSet();
        Arrays.stream(jobs).forEach(set::set);
        return set;
    }

    static BitSet both(BitSet first, BitSet second) {
        BitSet result = (BitSet) first.clone();
        result.and(second);
        return result;
    }

    static BitSet either(BitSet first, BitSet second) {
        BitSet result = (BitSet) first.clone();
        result.or(second);
        return result;
    }

    static BitSet without(BitSet first, BitSet second) {
        BitSet result = (BitSet) first.clone();
        result.andNot(second);
        return result;
    }

    static BitSet where(BitSet jobs, IntPredicate test) {
        return of(jobs.stream().filter(test).toArray());
    }

    static int[] members(BitSet jobs) {
        return jobs.stream().toArray();
    }
}
