-- The stored things that are purged once nobody has asked for them for a while. kind is the thing's table.
CREATE TABLE IF NOT EXISTS scratch (
    id      VARCHAR(36) PRIMARY KEY,
    kind    VARCHAR(16) NOT NULL,
    used_at BIGINT NOT NULL
);

CREATE TABLE IF NOT EXISTS saved_view (
    id             VARCHAR(36) PRIMARY KEY,
    position       BIGINT GENERATED ALWAYS AS IDENTITY UNIQUE,
    fingerprint    VARCHAR(64),
    format_version INTEGER NOT NULL,
    document       VARCHAR NOT NULL
);

-- The stored things, of any kind, that a view keeps from being purged.
CREATE TABLE IF NOT EXISTS saved_view_use (
    used_id VARCHAR(36) NOT NULL,
    view_id VARCHAR(36) NOT NULL REFERENCES saved_view (id) ON DELETE CASCADE,
    PRIMARY KEY (used_id, view_id)
);
