CREATE TABLE tasks (
  id uuid PRIMARY KEY,
  kind text NOT NULL,
  role text NOT NULL,
  subject_id uuid NOT NULL,
  account_id text,
  workflow_id text NOT NULL,
  opened_at timestamptz NOT NULL,
  due_at timestamptz NOT NULL,
  escalated_at timestamptz,
  claimed_by text,
  outcome text,
  note text,
  date text,
  completed_at timestamptz,
  completed_by text
);
CREATE INDEX ON tasks (due_at, id) WHERE completed_at IS NULL;
CREATE INDEX ON tasks (completed_at, id);
CREATE INDEX ON tasks (subject_id);
