-- Days are text (YYYY-MM-DD, Warsaw), so that no time zone can shift them.

CREATE TABLE cases (
  id uuid PRIMARY KEY,
  account_id text NOT NULL,
  reference text NOT NULL UNIQUE,
  matter text NOT NULL,
  title text NOT NULL,
  complex boolean NOT NULL,
  opened_at timestamptz NOT NULL,
  opened_on text NOT NULL,
  due_on text NOT NULL,
  settled_on text
);
CREATE INDEX ON cases (account_id, opened_at);

-- What an account shows (§ 1). A letter enters here when it is delivered.
CREATE TABLE documents (
  id uuid PRIMARY KEY,
  account_id text NOT NULL,
  kind text NOT NULL,
  matter text,
  case_id uuid,
  reference text NOT NULL UNIQUE,
  title text NOT NULL,
  period text,
  author_id text NOT NULL,
  basis text NOT NULL,
  on_paper boolean NOT NULL,
  sha256 text,
  dated_on text NOT NULL,
  recorded_at timestamptz NOT NULL
);
CREATE INDEX ON documents (account_id, recorded_at DESC, id DESC);
CREATE INDEX ON documents (author_id, recorded_at DESC, id DESC);
CREATE INDEX ON documents (case_id) WHERE case_id IS NOT NULL;
CREATE UNIQUE INDEX filed_once ON documents (account_id, sha256) WHERE kind = 'declaration' AND NOT on_paper;

-- What was filed, byte for byte, in pieces that are small enough to copy.
CREATE TABLE contents (
  id uuid NOT NULL REFERENCES documents,
  piece integer NOT NULL,
  bytes bytea NOT NULL,
  PRIMARY KEY (id, piece)
);

CREATE TABLE receipts (
  id uuid PRIMARY KEY REFERENCES documents,
  bytes bytea NOT NULL
);

-- The certificates of every key that has sealed receipts here.
CREATE TABLE seals (
  fingerprint text PRIMARY KEY,
  certificates_pem text[] NOT NULL,
  first_used_at timestamptz NOT NULL
);

-- The forms that the operator imported. A definition is JSON: the descriptor and the schemas.
CREATE TABLE forms (
  namespace text PRIMARY KEY,
  definition text NOT NULL,
  digest text NOT NULL,
  offices text NOT NULL,
  imported_by text,
  imported_at timestamptz NOT NULL
);

CREATE TABLE declarations (
  id uuid PRIMARY KEY REFERENCES documents,
  family text NOT NULL,
  purpose text NOT NULL,
  amount_due bigint,
  refund_claimed bigint,
  signed boolean NOT NULL,
  corrects_id uuid UNIQUE
);

CREATE TABLE petitions (
  id uuid PRIMARY KEY REFERENCES documents,
  demand text NOT NULL,
  sender_address text,
  reply_to uuid,
  signed boolean NOT NULL DEFAULT false,
  state text NOT NULL,
  note text
);
CREATE INDEX ON petitions (reply_to) WHERE reply_to IS NOT NULL;

CREATE TABLE letters (
  id uuid PRIMARY KEY,
  case_id uuid NOT NULL REFERENCES cases,
  reference text NOT NULL UNIQUE,
  kind text NOT NULL,
  subject text NOT NULL,
  body text NOT NULL,
  assessed_tax bigint,
  written_by text NOT NULL,
  written_at timestamptz NOT NULL,
  state text NOT NULL,
  delivered_on text,
  term_last_day text
);
CREATE INDEX ON letters (case_id);

-- One attempt to deliver a letter to one addressee, with the reason for its route.
CREATE TABLE offers (
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  letter_id uuid NOT NULL REFERENCES letters,
  attempt integer NOT NULL,
  account_id text NOT NULL,
  addressee_id text NOT NULL,
  as_attorney boolean NOT NULL,
  via text NOT NULL,
  basis text NOT NULL,
  missing text[] NOT NULL,
  offered_at timestamptz NOT NULL,
  first_notice_at timestamptz,
  second_notice_at timestamptz,
  last_day text,
  ending text,
  ended_at timestamptz,
  UNIQUE (letter_id, attempt)
);
CREATE INDEX ON offers (addressee_id);
CREATE INDEX ON offers (account_id);

-- Attachments and scans. One that is attached to nothing is still its uploader's alone.
CREATE TABLE files (
  id uuid PRIMARY KEY,
  owner_id text NOT NULL,
  attached_to uuid,
  name text NOT NULL,
  media_type text NOT NULL,
  size integer NOT NULL,
  sha256 text NOT NULL,
  bytes bytea NOT NULL,
  uploaded_at timestamptz NOT NULL
);
CREATE INDEX ON files (attached_to, owner_id);

CREATE TABLE drafts (
  user_id text NOT NULL,
  key text NOT NULL,
  content text NOT NULL,
  saved_at timestamptz NOT NULL,
  PRIMARY KEY (user_id, key)
);
