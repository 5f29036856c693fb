package org.flowtime.exact;

import java.util.ArrayList;
import java.util.List;
import org.flowtime.model.Rational;

/** The set of running jobs, and how far they are from their next signal or completion. */
final class Machine {
    private final ServiceClock clock;
    private List<JobState> running = new ArrayList<>();
    private long decisions;

    Machine(ServiceClock clock) {
        this.clock = clock;
    }

    List<JobState> running() {
        return running;
    }

    /** Only the jobs that start or stop cost arithmetic. */
    void assign(Decision decision) {
        List<? extends JobView> jobs = decision.jobs;
        decisions++;
        List<JobState> chosen = new ArrayList<>(jobs.size());
        boolean anyStays = false;
        for (JobView job : jobs) {
            check(job.state);
            job.state.chosenIn = decisions;
            if (job.state.isRunning() && !job.state.hasWeight(decision.weightAt(chosen.size()))) {
                job.state.stop();
            }
            anyStays |= job.state.isRunning();
            chosen.add(job.state);
        }
        for (JobState job : running) {
            if (job.isRunning() && job.chosenIn != decisions) {
                job.stop();
            }
        }
        if (!anyStays) {
            // Otherwise the reading would gather every denominator of the run.
            clock.set(Rational.ZERO);
        }
        for (int place = 0; place < chosen.size(); place++) {
            if (!chosen.get(place).isRunning()) {
                chosen.get(place).start(decision.weightAt(place));
            }
        }
        running = chosen;
    }

    void markStarts(Rational time) {
        for (JobState job : running) {
            job.startTime = job.startTime == null ? time : job.startTime;
        }
    }

    private void check(JobState job) {
        if (job.completion != null) {
            throw new IllegalStateException("The policy chose job " + job.index + ", which is finished");
        }
        if (!job.isOn(clock)) {
            throw new IllegalStateException("The policy chose a job of another run");
        }
        if (job.chosenIn == decisions) {
            throw new IllegalStateException("The policy chose job " + job.index + " twice in one decision");
        }
    }

    /** The running jobs that reach a milestone first; none where all their sizes are open. */
    List<JobState> nextDue() {
        List<JobState> first = new ArrayList<>();
        JobState lastWorkedOut = null;
        for (JobState job : running) {
            if (job.milestone() == null || (lastWorkedOut != null && job.isPlainlyAfter(lastWorkedOut))) {
                continue;
            }
            lastWorkedOut = job;
            int order = first.isEmpty() ? 0 : job.due().compareTo(first.get(0).due());
            if (order < 0) {
                first.clear();
            }
            if (order <= 0) {
                first.add(job);
            }
        }
        return first;
    }
}
