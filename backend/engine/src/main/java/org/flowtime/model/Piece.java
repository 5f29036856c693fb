package org.flowtime.model;

import java.util.List;

/**
 * A stretch of time in which the same jobs share the machine for the same reason.
 *
 * @param jobs their positions in the input, from the earliest job to the latest
 */
public record Piece(Figure start, Figure end, List<Integer> jobs, Reason reason) {}
