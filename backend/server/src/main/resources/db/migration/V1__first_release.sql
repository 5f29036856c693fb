-- Runs on H2 and on PostgreSQL. Once released, a migration is never edited.
-- Each stored thing is one JSON document, in the format that format_version names.
-- position orders the lists; fingerprint finds the same request again.

CREATE TABLE instance (
    id             VARCHAR(36) PRIMARY KEY,
    position       BIGINT GENERATED ALWAYS AS IDENTITY UNIQUE,
    fingerprint    VARCHAR(64),
    format_version INTEGER NOT NULL,
    document       VARCHAR NOT NULL
);

-- The jobs in InstanceCodec's form, which starts with its own version, cut into chunks. A workload has none.
CREATE TABLE instance_chunk (
    instance_id VARCHAR(36) NOT NULL REFERENCES instance (id),
    number      INTEGER NOT NULL,
    content     BYTEA NOT NULL,
    PRIMARY KEY (instance_id, number)
);

CREATE TABLE simulation (
    id             VARCHAR(36) PRIMARY KEY,
    position       BIGINT GENERATED ALWAYS AS IDENTITY UNIQUE,
    fingerprint    VARCHAR(64),
    format_version INTEGER NOT NULL,
    document       VARCHAR NOT NULL,
    instance_id    VARCHAR(36) NOT NULL REFERENCES instance (id)
);
CREATE INDEX simulation_instance ON simulation (instance_id);
CREATE INDEX simulation_fingerprint ON simulation (fingerprint);

CREATE TABLE lower_bound (
    id             VARCHAR(36) PRIMARY KEY,
    position       BIGINT GENERATED ALWAYS AS IDENTITY UNIQUE,
    fingerprint    VARCHAR(64),
    format_version INTEGER NOT NULL,
    document       VARCHAR NOT NULL,
    simulation_id  VARCHAR(36) NOT NULL REFERENCES simulation (id)
);
CREATE INDEX lower_bound_simulation ON lower_bound (simulation_id);
CREATE INDEX lower_bound_fingerprint ON lower_bound (fingerprint);

CREATE TABLE sweep (
    id             VARCHAR(36) PRIMARY KEY,
    position       BIGINT GENERATED ALWAYS AS IDENTITY UNIQUE,
    fingerprint    VARCHAR(64),
    format_version INTEGER NOT NULL,
    document       VARCHAR NOT NULL,
    instance_id    VARCHAR(36) REFERENCES instance (id)
);
CREATE INDEX sweep_instance ON sweep (instance_id);
CREATE INDEX sweep_fingerprint ON sweep (fingerprint);

CREATE TABLE sweep_progress (
    sweep_id  VARCHAR(36) PRIMARY KEY REFERENCES sweep (id) ON DELETE CASCADE,
    status    VARCHAR(16) NOT NULL,
    runs_done INTEGER NOT NULL,
    error     VARCHAR
);

-- The results of one unit of work: a JSON list with an entry for each run from first_run on.
CREATE TABLE sweep_unit (
    sweep_id       VARCHAR(36) NOT NULL REFERENCES sweep (id) ON DELETE CASCADE,
    first_run      INTEGER NOT NULL,
    worker         VARCHAR NOT NULL,
    format_version INTEGER NOT NULL,
    document       VARCHAR NOT NULL,
    PRIMARY KEY (sweep_id, first_run)
);

-- The queue, with the columns that db-scheduler expects.
CREATE TABLE scheduled_tasks (
    task_name            VARCHAR NOT NULL,
    task_instance        VARCHAR NOT NULL,
    task_data            BYTEA,
    execution_time       TIMESTAMP WITH TIME ZONE NOT NULL,
    picked               BOOLEAN NOT NULL,
    picked_by            VARCHAR,
    last_success         TIMESTAMP WITH TIME ZONE,
    last_failure         TIMESTAMP WITH TIME ZONE,
    consecutive_failures INTEGER,
    last_heartbeat       TIMESTAMP WITH TIME ZONE,
    version              BIGINT NOT NULL,
    priority             SMALLINT,
    PRIMARY KEY (task_name, task_instance)
);
CREATE INDEX scheduled_tasks_order ON scheduled_tasks (priority DESC, execution_time ASC);
CREATE INDEX scheduled_tasks_heartbeat ON scheduled_tasks (last_heartbeat);
