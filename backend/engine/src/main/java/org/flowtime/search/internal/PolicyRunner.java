package org.flowtime.search.internal;

import java.util.function.Function;
import org.flowtime.fast.Kernel;
import org.flowtime.fast.Timeline;
import org.flowtime.fast.Trials;
import org.flowtime.model.Column;
import org.flowtime.model.Instance;
import org.flowtime.model.Rational;
import org.flowtime.policy.Options;
import org.flowtime.policy.Policies;
import org.flowtime.policy.Policy;
import org.flowtime.policy.PredictionModel;
import org.flowtime.policy.internal.option.ClassPredictions;
import org.flowtime.policy.internal.option.ExponentialPredictions;
import org.flowtime.policy.internal.option.LognormalPredictions;
import org.flowtime.simulation.Arithmetic;
import org.flowtime.simulation.RunSpec;
import org.flowtime.simulation.Simulator;
import org.jspecify.annotations.Nullable;

/** The policy or its baseline, ready to run candidates of one unit. */
final class PolicyRunner {
    /** Far more than any policy takes unless it cuts the jobs into slices. */
    private static final long MOST_STEPS_PER_JOB = 200;

    private final RunSpec run;
    private final boolean learnsSizes;
    private final Trials trials;
    private final double unit;
    private final double signalsPerWhole;

    /** Null where the jobs bring their predictions, or none is needed. */
    private final @Nullable PredictionModel model;

    private final long seed;

    /** The prediction over the size, for a model that draws that for each position. */
    private final double[] drawnFactors;

    private Function<Timeline, Kernel> kernels;

    PolicyRunner(RunSpec run, Candidate like) {
        Options options = run.options();
        Policy<?> policy = run.policy();
        int count = like.jobCount();
        Column ones = Column.repeating(Rational.ONE, count);
        unit = like.unit().doubleValue();
        signalsPerWhole = like.space.signalsPerWhole;
        model = policy.knowsPredictions() ? options.predictions() : null;
        seed = options.seed();
        drawnFactors = model instanceof LognormalPredictions || model instanceof ExponentialPredictions
                ? model.predict(ones, seed).toDoubles()
                : new double[0];
        Instance sample = Instance.of(ones, ones)
                .withPredictions(policy.knowsPredictions() ? ones : null)
                .withSignalFractions(policy.knowsSignals() ? signals(options, like, ones) : null);
        this.run = run;
        learnsSizes = policy.knowsAllSizes();
        kernels = kernelsOf(policy, run);
        trials = new Trials(
                sample,
                like.unit(),
                jobs -> Timeline.of(jobs).atSpeed(options.speed()),
                timeline -> kernels.apply(timeline));
    }

    private static Function<Timeline, Kernel> kernelsOf(Policy<?> policy, RunSpec run) {
        return policy.onMachines(run.machines()).kernel(run.options()).orElseThrow();
    }

    /** Noise is drawn for each position, whatever the job, so one run of any policy that listens shows it. */
    private static @Nullable Column signals(Options options, Candidate like, Column ones) {
        if (options.signalNoise() == 0) {
            return like.signals.length > 0 ? ones : null;
        }
        return new Simulator(Instance.of(ones, ones))
                .simulate(Policies.ALPHA_CLAIRVOYANT, options, Arithmetic.FAST)
                .instance()
                .signalFractions();
    }

    /** Returns the total flow time. */
    double run(Candidate candidate) {
        double release = 0;
        for (int job = 0; job < candidate.jobCount(); job++) {
            release += candidate.gaps[job];
            trials.setJob(job, release, candidate.sizes[job]);
        }
        for (int job = 0; job < candidate.predictions.length; job++) {
            trials.setPrediction(job, candidate.predictions[job]);
        }
        for (int job = 0; job < candidate.signals.length; job++) {
            trials.setSignalFraction(job, candidate.signals[job] / signalsPerWhole);
        }
        if (model != null) {
            predict(model, candidate);
        }
        if (learnsSizes) {
            kernels = kernelsOf(run.policy().knowing(candidate.toInstance().sizes()), run);
            trials.dropKernel();
        }
        return trials.run(MOST_STEPS_PER_JOB * candidate.jobCount());
    }

    /** Of the last run. */
    long steps() {
        return trials.steps();
    }

    /** The built-in models are followed here, as asking them would allocate. */
    private void predict(PredictionModel by, Candidate candidate) {
        Column asked = drawnFactors.length > 0 || by instanceof ClassPredictions
                ? null
                : by.predict(candidate.toInstance().sizes(), seed);
        for (int job = 0; job < candidate.jobCount(); job++) {
            double size = candidate.sizes[job];
            if (asked != null) {
                trials.setPrediction(job, asked.doubleAt(job) / unit);
            } else if (drawnFactors.length > 0) {
                trials.setPrediction(job, size * drawnFactors[job]);
            } else {
                trials.setPrediction(job, Math.scalb(1.0, Math.getExponent(size * unit * (1 + 1e-15))) / unit);
            }
        }
    }

    double finishTime(int completedBefore) {
        return trials.finishTime(completedBefore);
    }
}
