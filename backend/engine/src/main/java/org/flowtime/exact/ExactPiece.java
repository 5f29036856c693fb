package org.flowtime.exact;

import java.util.List;
import org.flowtime.model.Rational;
import org.flowtime.model.Reason;

/**
 * A stretch of time in which the same jobs share the machine for the same reason.
 *
 * @param jobs their {@link JobView#index() indexes}, from earlier to later
 */
public record ExactPiece(Rational start, Rational end, List<Integer> jobs, Reason reason) {}
