package org.flowtime.model;

/** Well-formed input that asks for more work or memory than a limit allows. */
public class LimitExceededException extends InvalidInputException {
    private static final long serialVersionUID = 1L;

    public LimitExceededException(String field, String message) {
        super(field, message);
    }
}
