-- Each message that the mail server has taken, so that a retry does not send it again.
CREATE TABLE sent_mails (
  id uuid PRIMARY KEY,
  sent_at timestamptz NOT NULL
);

-- § 2 ust. 3
CREATE TABLE bulletins (
  id uuid PRIMARY KEY,
  subject jsonb NOT NULL,
  body jsonb NOT NULL,
  written_by text NOT NULL,
  written_at timestamptz NOT NULL
);

-- What programs may hear of, by ids only. An entry with a user is for that user alone.
CREATE TABLE feed_entries (
  position bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  event_id uuid NOT NULL,
  type text NOT NULL,
  account_id text NOT NULL,
  only_user_id text,
  ids jsonb NOT NULL,
  occurred_at timestamptz NOT NULL
);
CREATE INDEX ON feed_entries (account_id, position);
CREATE INDEX ON feed_entries (only_user_id, position) WHERE only_user_id IS NOT NULL;

-- No accounts means all that its user may view. Its secret is derived from its id, and never stored.
CREATE TABLE webhooks (
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  user_id text NOT NULL,
  url text NOT NULL,
  account_ids text[] NOT NULL,
  made_at timestamptz NOT NULL
);
CREATE INDEX ON webhooks (user_id);

CREATE TABLE deliveries (
  id uuid PRIMARY KEY,
  webhook_id uuid NOT NULL REFERENCES webhooks ON DELETE CASCADE,
  entry_position bigint NOT NULL,
  state text NOT NULL,
  attempts jsonb NOT NULL,
  queued_at timestamptz NOT NULL
);
CREATE INDEX ON deliveries (webhook_id, queued_at);
