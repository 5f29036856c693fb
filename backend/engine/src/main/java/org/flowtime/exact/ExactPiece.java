package org.flowtime.exact;

import java.util.List;
import org.flowtime.model.Rational;
import org.flowtime.model.Reason;

/**
 * A stretch of time in which the same jobs share the machine in the same way, for the same reason.
 *
 * @param jobs their {@link JobView#index() indexes}, from earlier to later
 * @param rates each job's share of a machine; empty where the jobs split one machine equally
 * @param rank the parts of the rank that won at the start; empty for a policy that shows none
 */
public record ExactPiece(
        Rational start, Rational end, List<Integer> jobs, Reason reason, List<Rational> rates, List<Rational> rank) {
    public ExactPiece(Rational start, Rational end, List<Integer> jobs, Reason reason) {
        this(start, end, jobs, reason, List.of(), List.of());
    }
}
