package org.flowtime.model;

import java.util.List;

/**
 * A stretch of time in which the same jobs share the machine in the same way, for the same reason.
 *
 * @param jobs their positions in the input, from the earliest job to the latest
 * @param rates each job's share of a machine; empty where the jobs split one machine equally
 * @param rank the parts of the rank that won at the start; empty for a policy that shows none
 */
public record Piece(
        Figure start, Figure end, List<Integer> jobs, Reason reason, List<Figure> rates, List<Figure> rank) {
    public Piece(Figure start, Figure end, List<Integer> jobs, Reason reason) {
        this(start, end, jobs, reason, List.of(), List.of());
    }
}
