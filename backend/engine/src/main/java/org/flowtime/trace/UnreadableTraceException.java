package org.flowtime.trace;

import java.util.List;
import org.flowtime.model.InvalidInputException;
import org.flowtime.trace.internal.file.Refusal;
import org.jspecify.annotations.Nullable;

/** A file that cannot be read, or not without guessing. Its field is the option that settles it, or else {@code file}. */
public final class UnreadableTraceException extends InvalidInputException {
    private static final long serialVersionUID = 1L;

    private final transient List<String> choices;
    private final transient @Nullable TraceLayout layout;

    UnreadableTraceException(Refusal refusal) {
        super(refusal.field(), refusal.getMessage());
        this.choices = refusal.choices();
        this.layout = refusal.layout();
    }

    /** Values that the option could take. */
    public List<String> choices() {
        return choices;
    }

    /** What was understood of the file, if it got as far as rows. */
    public @Nullable TraceLayout layout() {
        return layout;
    }
}
