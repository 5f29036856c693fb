package org.flowtime.trace.internal.file;

import java.util.List;
import org.flowtime.model.InvalidInputException;
import org.flowtime.trace.ImportOption;
import org.flowtime.trace.TraceLayout;
import org.jspecify.annotations.Nullable;

/** Why a file cannot be read. It leaves the engine as an {@code UnreadableTraceException}, which only that can create. */
public final class Refusal extends InvalidInputException {
    private static final long serialVersionUID = 1L;

    private final transient List<String> choices;
    private transient @Nullable TraceLayout layout;

    public Refusal(String message) {
        super("file", message);
        this.choices = List.of();
    }

    /** A question that an option settles. */
    public Refusal(ImportOption option, String message, List<String> choices) {
        super(option.key(), message);
        this.choices = choices;
    }

    public Refusal with(TraceLayout known) {
        layout = known;
        return this;
    }

    public List<String> choices() {
        return choices;
    }

    public @Nullable TraceLayout layout() {
        return layout;
    }
}
