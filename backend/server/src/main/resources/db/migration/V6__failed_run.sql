-- The number of the run in which queued work failed.
ALTER TABLE sweep_progress ADD COLUMN failed_run INTEGER;
ALTER TABLE search_progress ADD COLUMN failed_run INTEGER;
