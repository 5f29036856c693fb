package org.flowtime.queueing.internal.soap;

/** The theorem does not hold, or its value cannot be computed well enough. The message tells the user why. */
public final class NoValueException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public NoValueException(String reason) {
        super(reason, null, false, false);
    }

    public static NoValueException tooManyPieces() {
        return new NoValueException("The rank has too many linear pieces on these sizes.");
    }

    static NoValueException lostDigits() {
        return new NoValueException("The ranks lie too close together to be told apart in floating point.");
    }
}
