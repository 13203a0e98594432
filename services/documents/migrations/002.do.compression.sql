-- LZ4 packs XML in a fraction of the time of PostgreSQL's own method. Stored values stay as they are.
DO $$
BEGIN
  ALTER TABLE contents ALTER COLUMN bytes SET COMPRESSION lz4;
  ALTER TABLE receipts ALTER COLUMN bytes SET COMPRESSION lz4;
EXCEPTION WHEN feature_not_supported THEN
  -- A server that was built without it keeps its own method.
END $$;
