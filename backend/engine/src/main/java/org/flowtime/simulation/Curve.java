package org.flowtime.simulation;

import java.util.function.ToDoubleFunction;

/** A figure of a {@link Measure} that is gathered over the replications of a run. */
public final class Curve {
    public enum Gathering {
        /** With its 95 % interval. */
        MEAN,
        LARGEST,
        /** All values, in order. */
        EACH
    }

    private final String name;
    private final String figure;
    private final Gathering gathering;
    private final String label;
    private final String description;
    private final boolean time;
    private final ToDoubleFunction<RunSpec> least;

    private Curve(
            String name,
            String figure,
            Gathering gathering,
            String label,
            String description,
            boolean time,
            ToDoubleFunction<RunSpec> least) {
        this.name = name;
        this.figure = figure;
        this.gathering = gathering;
        this.label = label;
        this.description = description;
        this.time = time;
        this.least = least;
    }

    /** {@code statistic} is empty for a measure that is one figure. */
    static Curve mean(String name, String statistic, String label, String description) {
        return new Curve(name, statistic, Gathering.MEAN, label, description, false, run -> 0);
    }

    static Curve largest(String name, String description) {
        return new Curve(name, "", Gathering.LARGEST, name, description, false, run -> 0);
    }

    static Curve each(String name, String description) {
        return new Curve(name, "", Gathering.EACH, name, description, false, run -> 0);
    }

    Curve inUnitOfTime() {
        return new Curve(name, figure, gathering, label, description, true, least);
    }

    Curve neverBelow(ToDoubleFunction<RunSpec> bound) {
        return new Curve(name, figure, gathering, label, description, time, bound);
    }

    Curve of(String measure) {
        return new Curve(
                name, figure.isEmpty() ? measure : measure + "." + figure, gathering, label, description, time, least);
    }

    /** A value that no such run can fall below. */
    public double least(RunSpec run) {
        return least.applyAsDouble(run);
    }

    public String name() {
        return name;
    }

    /** The key in {@link Simulation#measure()} that it follows. */
    public String figure() {
        return figure;
    }

    public Gathering gathering() {
        return gathering;
    }

    /** A word for a tab. */
    public String label() {
        return label;
    }

    public String description() {
        return description;
    }

    /** Whether it is in the unit of the sizes, and not a pure number. */
    public boolean isTime() {
        return time;
    }
}
