-- A search is queued as a sweep is, so its first three tables have the same shape. A run is one restart.

CREATE TABLE search (
    id             VARCHAR(36) PRIMARY KEY,
    position       BIGINT GENERATED ALWAYS AS IDENTITY UNIQUE,
    fingerprint    VARCHAR(64),
    format_version INTEGER NOT NULL,
    document       VARCHAR NOT NULL
);
CREATE INDEX search_fingerprint ON search (fingerprint);

CREATE TABLE search_progress (
    search_id VARCHAR(36) PRIMARY KEY REFERENCES search (id) ON DELETE CASCADE,
    status    VARCHAR(16) NOT NULL,
    runs_done INTEGER NOT NULL,
    error     VARCHAR
);

CREATE TABLE search_unit (
    search_id      VARCHAR(36) NOT NULL REFERENCES search (id) ON DELETE CASCADE,
    first_run      INTEGER NOT NULL,
    worker         VARCHAR NOT NULL,
    format_version INTEGER NOT NULL,
    document       VARCHAR NOT NULL,
    PRIMARY KEY (search_id, first_run)
);

-- The restarts that set a record for their target: a pair of an alpha and a count of jobs.
-- Those that were beaten stay until the search ends. A finding holds its jobs, so it outlives its simulation.
CREATE TABLE search_record (
    search_id     VARCHAR(36) NOT NULL REFERENCES search (id) ON DELETE CASCADE,
    first_run     INTEGER NOT NULL,
    target        INTEGER NOT NULL,
    beaten        BOOLEAN NOT NULL,
    simulation_id VARCHAR(36) REFERENCES simulation (id) ON DELETE SET NULL,
    PRIMARY KEY (search_id, first_run)
);
CREATE INDEX search_record_simulation ON search_record (simulation_id);
