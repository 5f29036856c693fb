-- The stored things, of any kind, that were only a step on the way to another.
CREATE TABLE step (
    id VARCHAR(36) PRIMARY KEY
);
