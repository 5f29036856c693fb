package org.flowtime.policy.internal.blind;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import org.flowtime.exact.Decision;
import org.flowtime.exact.JobView;
import org.flowtime.exact.Scheduler;
import org.flowtime.model.Rational;

/** {@link RoundRobin} in exact arithmetic. While nobody waits, it is not asked at the end of each quantum. */
final class RoundRobinScheduler implements Scheduler<JobView> {
    private static final Comparator<JobView> BY_INDEX = Comparator.comparingInt(JobView::index);

    private final Rational quantum;
    private final int machines;
    private final Queue<JobView> queue = new ArrayDeque<>();

    /**
     * Those taken at a later instant come first. A job that has renewed its quantum unasked would have been taken again
     * behind each of them, so this is the order of any whose quanta end together.
     */
    private List<Turn> running = List.of();

    private int released;

    private record Turn(JobView job, Rational servedBefore) {}

    RoundRobinScheduler(Rational quantum, int machines) {
        this.quantum = quantum;
        this.machines = machines;
    }

    @Override
    public Decision decide(List<JobView> unfinished) {
        int firstNew = unfinished.size();
        while (firstNew > 0 && unfinished.get(firstNew - 1).index() >= released) {
            firstNew--;
        }
        queue.addAll(unfinished.subList(firstNew, unfinished.size()));
        released += unfinished.size() - firstNew;
        List<Turn> goingOn = endTurns(unfinished);
        running = new ArrayList<>();
        while (!queue.isEmpty() && running.size() + goingOn.size() < machines) {
            running.add(new Turn(queue.element(), queue.remove().served()));
        }
        running.addAll(goingOn);
        List<JobView> jobs = running.stream().map(Turn::job).sorted(BY_INDEX).toList();
        Decision decision = Decision.share(jobs, RoundRobin.REASON).onMachines(machines);
        return queue.isEmpty()
                ? decision
                : decision.forAtMost(
                        Collections.min(jobs.stream().map(this::leftOfQuantum).toList()));
    }

    /** Returns the turns that go on. */
    private List<Turn> endTurns(List<JobView> unfinished) {
        List<Turn> goingOn = new ArrayList<>();
        for (Turn turn : running) {
            if (Collections.binarySearch(unfinished, turn.job, BY_INDEX) < 0) {
                continue;
            }
            if (leftOfQuantum(turn.job).equals(quantum) && !turn.job.served().equals(turn.servedBefore)) {
                queue.add(turn.job);
            } else {
                goingOn.add(turn);
            }
        }
        return goingOn;
    }

    /** No turn is cut short, so quanta end at whole multiples of service. */
    private Rational leftOfQuantum(JobView job) {
        BigInteger next = job.served().divide(quantum).floor().add(BigInteger.ONE);
        return quantum.multiply(Rational.of(next, BigInteger.ONE)).subtract(job.served());
    }

    @Override
    public int stepsForEachJob() {
        return 100;
    }
}
