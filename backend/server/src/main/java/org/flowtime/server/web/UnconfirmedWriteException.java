package org.flowtime.server.web;

import org.springframework.dao.DataAccessException;

/** The commit, or forcing it to disk, failed. The work is stored whole or not at all, and nobody can tell which. */
public final class UnconfirmedWriteException extends DataAccessException {
    private static final long serialVersionUID = 1L;

    public UnconfirmedWriteException(RuntimeException cause) {
        super("A write was not confirmed", cause);
    }
}
