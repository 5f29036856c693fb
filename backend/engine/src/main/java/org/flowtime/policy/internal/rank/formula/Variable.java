package org.flowtime.policy.internal.rank.formula;

/** What a formula can read. A policy knows what the last of its variables in this order tells. */
public enum Variable {
    AGE("age", "nothing", Node.Scope.AGE, "The service that the job has had."),
    RELEASE("release", "nothing", Node.Scope.JOB, "When the job was released."),
    WEIGHT("weight", "nothing", Node.Scope.JOB, "The job's weight, or 1."),
    PRIORITY("priority", "nothing", Node.Scope.JOB, "The job's priority, or 0."),
    WIDTH(
            "width",
            "nothing",
            Node.Scope.JOB,
            "The machines that the job needs at once. It is 1 unless the run is wide."),
    WAIT(
            "wait",
            "nothing",
            Node.Scope.AGE,
            "The time since the release, less the time of service. A rank needs a slice to read it."),
    RANDOM("random", "nothing", Node.Scope.JOB, "A number from 0 to 1 that is drawn once for each job, from the seed."),
    QUANTUM("quantum", "nothing", Node.Scope.RUN, "The option quantum, or 1."),
    ALPHA("alpha", "signals", Node.Scope.RUN, "The option alpha."),
    SIGNALLED("signalled", "signals", Node.Scope.AGE, "1 from the instant of the job's signal, and 0 before."),
    REVEALED_SIZE("revealedSize", "signals", Node.Scope.AGE, "The size that the signal implies, and 0 before it."),
    PREDICTION("prediction", "predictions", Node.Scope.JOB, "The job's predicted size."),
    SIZE("size", "sizes", Node.Scope.JOB, "The job's size."),
    REMAINING("remaining", "sizes", Node.Scope.AGE, "The size less the age.");

    public final String key;

    /** The name of the knowledge that it takes. */
    public final String knowledge;

    public final String description;
    final Node.Scope scope;

    Variable(String key, String knowledge, Node.Scope scope, String description) {
        this.key = key;
        this.knowledge = knowledge;
        this.scope = scope;
        this.description = description;
    }
}
