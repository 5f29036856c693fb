package org.flowtime.exact;

import java.util.Optional;
import org.flowtime.model.JobAttribute;
import org.flowtime.model.Rational;

/** What every policy may know of a released job. The subclasses add what other models reveal. */
public class JobView {
    final JobState state;

    JobView(JobState state) {
        this.state = state;
    }

    /** How many jobs are earlier: by release, then by place in the input. */
    public final int index() {
        return state.index;
    }

    public final Rational release() {
        return state.release;
    }

    /** The service that the job has had: the paper's y. */
    public final Rational served() {
        return state.served();
    }

    /** An attribute that takes no knowledge, such as the weight; empty where the job has none. */
    public final Optional<Rational> attribute(JobAttribute attribute) {
        return Optional.ofNullable(state.attributes.get(attribute));
    }
}
