-- Most declarations and receipts fit in their row once compressed, and LZ4 is far quicker than PostgreSQL's own method.
-- What is stored already stays as it is.
ALTER TABLE contents ALTER COLUMN bytes SET STORAGE MAIN;
ALTER TABLE receipts ALTER COLUMN bytes SET STORAGE MAIN;

DO $$
BEGIN
  ALTER TABLE contents ALTER COLUMN bytes SET COMPRESSION lz4;
  ALTER TABLE receipts ALTER COLUMN bytes SET COMPRESSION lz4;
EXCEPTION WHEN feature_not_supported THEN
  -- A server that was built without it keeps its own method.
END $$;
