package org.flowtime.server.store;

import java.util.function.Supplier;
import org.flowtime.model.InvalidInputException;
import org.flowtime.server.web.ProblemException;
import org.springframework.http.HttpStatus;

/** Stored data has a version, a field or a name that this release does not know. It is left as it is. */
public final class UnreadableDataException extends ProblemException {
    private static final long serialVersionUID = 1L;

    /** {@code reason} is a sentence that says what is not known. */
    public UnreadableDataException(String reason) {
        super(HttpStatus.CONFLICT, "This was stored by a newer Flowtime. Upgrade this one to read it. " + reason);
    }

    /** A stored description was valid in its day, so one that the engine refuses comes from a newer release. */
    public static <T> T ifRefused(Supplier<T> read) {
        try {
            return read.get();
        } catch (InvalidInputException unknown) {
            throw new UnreadableDataException(unknown.field() + ": " + unknown.getMessage());
        }
    }
}
