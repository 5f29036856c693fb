package org.flowtime.server.store;

import org.flowtime.server.web.Problem;
import org.flowtime.server.web.ProblemException;

/** New data is refused, since the room that is left on the disk is kept for reading, recovering and deleting. */
public final class DiskFullException extends ProblemException {
    private static final long serialVersionUID = 1L;

    DiskFullException() {
        super(Problem.diskFull());
    }
}
