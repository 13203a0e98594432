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
