package org.flowtime.server.capacity;

import org.flowtime.server.web.ProblemException;
import org.springframework.http.HttpStatus;

/** What the work needs did not come free in time. */
public final class BusyException extends ProblemException {
    private static final long serialVersionUID = 1L;

    BusyException() {
        super(
                HttpStatus.TOO_MANY_REQUESTS,
                "The service's memory and cores are taken by other work. Try again in a moment.");
    }
}
