-- Most declarations and receipts fit in their own row once compressed, which saves writing them to a second table.
ALTER TABLE contents ALTER COLUMN bytes SET STORAGE MAIN;
ALTER TABLE receipts ALTER COLUMN bytes SET STORAGE MAIN;
