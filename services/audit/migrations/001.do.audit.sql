-- Each hash covers the one before it and the event's bytes. The other columns repeat the event, for look-up.
CREATE TABLE records (
  position bigint PRIMARY KEY,
  account_id text NOT NULL,
  name text NOT NULL,
  event bytea NOT NULL,
  hash text NOT NULL
);
CREATE INDEX ON records (account_id, position);

-- The newest link. Appending locks this one row, and records cut from the end show against it.
CREATE TABLE heads (
  id integer PRIMARY KEY,
  position bigint NOT NULL,
  hash text NOT NULL
);
INSERT INTO heads VALUES (1, 0, '');

-- A link of the chain under the portal's seal, which whoever rewrites the chain cannot make again.
CREATE TABLE checkpoints (
  position bigint PRIMARY KEY,
  sealed bytea NOT NULL
);
