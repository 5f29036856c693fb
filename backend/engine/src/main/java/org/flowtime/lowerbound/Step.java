package org.flowtime.lowerbound;

import java.util.List;
import org.flowtime.model.Rational;

/**
 * One thing that the adversary did, for a reader.
 *
 * @param jobs the positions of the jobs concerned
 */
public record Step(Rational time, String text, List<Integer> jobs) {}
