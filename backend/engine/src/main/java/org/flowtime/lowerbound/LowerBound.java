package org.flowtime.lowerbound;

import java.util.List;
import org.flowtime.model.Estimate;
import org.flowtime.model.Figure;
import org.flowtime.model.Instance;
import org.flowtime.model.Rational;
import org.flowtime.model.Warning;
import org.flowtime.model.WarningCode;
import org.flowtime.policy.Options;
import org.flowtime.simulation.Arithmetic;

/**
 * The outcome of a {@link Challenge}. For a random construction the counts are means and the ratios estimates.
 *
 * @param unfinished the policy's jobs with at least {@code unit} left at {@code time}
 * @param optimalUnfinished all the jobs that SRPT has left then
 * @param provenRatio (unfinished + 1)/(optimalUnfinished + 1): what endless fillers would force
 * @param ratio what was simulated with {@code fillers}; it may be far below or above {@code provenRatio}
 * @param notes the messages of the {@code warnings}
 * @param instance the jobs with their fillers; of a random construction, the first sample
 * @param options with which the opponent ran on {@code instance}
 * @param arithmetic in which {@code ratio} was simulated
 */
public record LowerBound(
        int k,
        int fillers,
        int samples,
        Rational time,
        Rational unit,
        Estimate unfinished,
        Estimate optimalUnfinished,
        Figure provenRatio,
        Figure ratio,
        List<CurvePoint> curve,
        List<Step> steps,
        List<String> notes,
        Instance instance,
        Options options,
        Arithmetic arithmetic,
        List<Warning> warnings) {

    /** With notes that have no codes. */
    public LowerBound(
            int k,
            int fillers,
            int samples,
            Rational time,
            Rational unit,
            Estimate unfinished,
            Estimate optimalUnfinished,
            Figure provenRatio,
            Figure ratio,
            List<CurvePoint> curve,
            List<Step> steps,
            List<String> notes,
            Instance instance,
            Options options,
            Arithmetic arithmetic) {
        this(
                k,
                fillers,
                samples,
                time,
                unit,
                unfinished,
                optimalUnfinished,
                provenRatio,
                ratio,
                curve,
                steps,
                notes,
                instance,
                options,
                arithmetic,
                notes.stream().map(WarningCode.OTHER::of).toList());
    }
}
