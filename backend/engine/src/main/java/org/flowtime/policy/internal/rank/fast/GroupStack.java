package org.flowtime.policy.internal.rank.fast;

import java.util.Arrays;

/**
 * Groups of rising jobs with equal ranks. A new group is always the lowest and only the lowest moves, so they form a stack.
 * A group knows its rank and how much work lifts that by 1, but not its members.
 */
final class GroupStack {
    static final class Group {
        /** An {@link Entries entry} without a job. */
        final long[] rank;

        int count;

        /** Where its members start in the list of {@link GroupMembers}. */
        int firstMember;

        /** The sum of the members' 1/slope, in two parts, since a large term that leaves must not take small ones along. */
        private double work;

        private double restOfWork;

        private Group(int width) {
            rank = new long[width];
        }

        double level() {
            return Entries.get(rank, Entries.LEVEL);
        }

        double workPerLevel() {
            return work + restOfWork;
        }

        void addWork(double amount) {
            double sum = work + amount;
            double back = sum - work;
            restOfWork += (work - (sum - back)) + (amount - back);
            work = sum;
        }
    }

    private final int width;
    private Group[] groups = {};
    private int size;

    GroupStack(int width) {
        this.width = width;
    }

    int size() {
        return size;
    }

    Group top() {
        return groups[size - 1];
    }

    private Group second() {
        return groups[size - 2];
    }

    /** An empty group at the rank of this entry. Groups are used again, so that none is allocated for each job. */
    Group push(long[] entry) {
        if (size == groups.length) {
            groups = Arrays.copyOf(groups, 8 + size + size / 2);
            for (int place = size; place < groups.length; place++) {
                groups[place] = new Group(width);
            }
        }
        Group group = groups[size++];
        Entries.copy(entry, 0, group.rank, 0, width);
        group.count = 0;
        group.work = 0;
        group.restOfWork = 0;
        return group;
    }

    void pop() {
        size--;
    }

    /** Joins the top group with those whose rank it has reached. Its level stays, unless time has made it inexact. */
    void mergeReached(Entries entries) {
        while (size > 1 && entries.compareRanks(second().rank, 0, top().rank, 0) <= 0) {
            merge();
        }
    }

    void merge() {
        Group top = groups[--size];
        Group both = top();
        both.count += top.count;
        both.addWork(top.work);
        both.addWork(top.restOfWork);
        if (!Entries.has(top.rank, 0, Entries.TIMED) || Entries.error(top.rank, 0) < Entries.error(both.rank, 0)) {
            Entries.copyLevel(top.rank, both.rank);
        }
    }

    /**
     * The rank at which the top group must stop: the first end of a member's piece, a waiting job's, or the next group's. On a
     * tie the end of the piece comes first, as it is free of the rounding of times.
     */
    long[] nextRank(Entries entries, long[] firstEnd, EntryQueue waiting) {
        long[] target = firstEnd;
        if (!waiting.isEmpty() && entries.compareLeading(waiting.least, 0, top().rank, 0) == 0) {
            int order = entries.compareRanks(waiting.least, 0, target, 0);
            if (order == 0) {
                entries.reportTie(waiting.least, 0, target, 0);
            }
            target = order < 0 ? waiting.least : target;
        }
        return size > 1 && entries.compareRanks(second().rank, 0, target, 0) < 0 ? second().rank : target;
    }
}
