package org.flowtime.server.web;

import org.springframework.http.HttpStatus;

/** A refusal with a status of its own. Bad input is an {@link InvalidInputException} instead. */
public class ProblemException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Problem problem;

    public ProblemException(HttpStatus status, String detail) {
        this(Problem.of(status, detail));
    }

    public ProblemException(Problem problem) {
        super(problem.detail());
        this.problem = problem;
    }

    public Problem problem() {
        return problem;
    }
}
