CREATE TABLE clock (offset_ms bigint NOT NULL);
INSERT INTO clock VALUES (0);

-- When each waiting workflow wants waking, so that the clock can stop there on its way forward.
CREATE TABLE alarms (
  workflow_id text PRIMARY KEY,
  rings_at timestamptz NOT NULL
);
CREATE INDEX ON alarms (rings_at);
