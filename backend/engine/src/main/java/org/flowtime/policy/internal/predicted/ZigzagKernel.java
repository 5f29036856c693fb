package org.flowtime.policy.internal.predicted;

import org.flowtime.fast.Kernel;
import org.flowtime.fast.Timeline;
import org.flowtime.policy.internal.queue.FifoQueues;
import org.flowtime.policy.internal.queue.JobStack;

/** {@link Zigzag}: unmarked jobs wait in a line for each class, and marked ones form a stack of falling classes. */
final class ZigzagKernel extends Kernel {
    private final Timeline jobs;
    private final FifoQueues unmarked;
    private final JobStack marked = new JobStack();
    private final int[] lineAtHeight = new int[FifoQueues.COUNT];
    private final Zigzag.Mark[] markAtHeight = new Zigzag.Mark[FifoQueues.COUNT];

    ZigzagKernel(Timeline timeline) {
        super(timeline);
        jobs = timeline;
        unmarked = new FifoQueues(size.length);
    }

    @Override
    protected void admit(int job) {
        unmarked.append(jobs.predictionClass(job) + FifoQueues.COUNT / 2, job);
    }

    @Override
    protected void serve() {
        do {
            updateMarks();
            marked.setTopOrPop(runToCompletion(marked.topJob(), marked.topValue(), Zigzag.REASON));
        } while (hasTime() && !(marked.isEmpty() && unmarked.isEmpty()));
    }

    private void updateMarks() {
        if (marked.isEmpty()) {
            markLowest(Zigzag.Mark.ZIG);
        }
        while (true) {
            int top = marked.size() - 1;
            if (markAtHeight[top] == Zigzag.Mark.ZAG) {
                if (unmarked.lowestFrom(lineAtHeight[top]) > lineAtHeight[top - 1]) {
                    return;
                }
                markAtHeight[top] = Zigzag.Mark.ZIGZAG;
            }
            if (unmarked.lowest() >= lineAtHeight[top]) {
                return;
            }
            markLowest(markAtHeight[top].ofPreemptor());
        }
    }

    private void markLowest(Zigzag.Mark mark) {
        lineAtHeight[marked.size()] = unmarked.lowest();
        markAtHeight[marked.size()] = mark;
        int job = unmarked.takeFirstOfLowest();
        marked.push(job, size[job]);
    }

    @Override
    protected boolean rewind() {
        return true;
    }
}
