-- The register, as the operator imported it or the sandbox made it.
CREATE TABLE register_entries (
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  pesel text UNIQUE,
  nip text UNIQUE,
  name text NOT NULL,
  given_name text,
  surname text,
  address text,
  capacities text[] NOT NULL,
  representatives text[] NOT NULL,
  CHECK (pesel IS NOT NULL OR nip IS NOT NULL)
);

-- Everyone whom the portal has met, with what the register last said. The id is that of their account.
CREATE TABLE holders (
  id text PRIMARY KEY,
  pesel text UNIQUE,
  nip text UNIQUE,
  name text NOT NULL,
  given_name text,
  surname text,
  address text,
  capacities text[] NOT NULL,
  representative_ids text[] NOT NULL,
  revision integer NOT NULL
);

-- One table for profiles, staff and unfinished registrations, so that a login is unique among them all.
CREATE TABLE credentials (
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  login text NOT NULL UNIQUE,
  password_hash text NOT NULL,
  question text,
  answer_hash text,
  email text,
  language text NOT NULL,
  news_consent boolean NOT NULL DEFAULT false
);

CREATE TABLE registrations (
  id uuid PRIMARY KEY,
  token_hash text NOT NULL,
  state text NOT NULL,
  statements bytea NOT NULL,
  signed_statements bytea,
  signer jsonb,
  holder_id text,
  credential_id uuid UNIQUE REFERENCES credentials ON DELETE SET NULL,
  started_at timestamptz NOT NULL,
  expires_at timestamptz NOT NULL
);
CREATE INDEX ON registrations (holder_id);

-- A user's id is their holder's, which makes one profile a person.
CREATE TABLE profiles (
  id text PRIMARY KEY,
  role text NOT NULL,
  staff_name text,
  credential_id uuid NOT NULL UNIQUE REFERENCES credentials,
  opened_at timestamptz NOT NULL
);

CREATE TABLE sessions (
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  profile_id text NOT NULL REFERENCES profiles ON DELETE CASCADE,
  token_hash text NOT NULL UNIQUE,
  user_agent text NOT NULL,
  started_at timestamptz NOT NULL,
  last_seen_at timestamptz NOT NULL
);
CREATE INDEX ON sessions (profile_id);

CREATE TABLE tokens (
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  profile_id text NOT NULL REFERENCES profiles ON DELETE CASCADE,
  token_hash text NOT NULL UNIQUE,
  name text NOT NULL,
  account_ids text[] NOT NULL,
  actions text[] NOT NULL,
  last_day text NOT NULL,
  made_at timestamptz NOT NULL,
  last_used_at timestamptz
);
CREATE INDEX ON tokens (profile_id);

-- The secret is encrypted. last_step is the newest 30 seconds whose code has been used.
CREATE TABLE second_factors (
  id text PRIMARY KEY REFERENCES profiles ON DELETE CASCADE,
  secret bytea NOT NULL,
  confirmed boolean NOT NULL DEFAULT false,
  last_step integer NOT NULL DEFAULT 0,
  recovery_hashes text[] NOT NULL DEFAULT '{}'
);

-- A link sent by e-mail. Its secret is derived from its id, and never stored.
CREATE TABLE links (
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  credential_id uuid NOT NULL REFERENCES credentials ON DELETE CASCADE,
  purpose text NOT NULL,
  email text NOT NULL,
  attempts integer NOT NULL DEFAULT 0,
  spent boolean NOT NULL DEFAULT false,
  expires_at timestamptz NOT NULL
);
CREATE INDEX ON links (credential_id);

CREATE TABLE sandbox_notes (
  id text PRIMARY KEY,
  value jsonb NOT NULL
);

-- The days on which an HTTP register was asked about every holder.
CREATE TABLE register_polls (
  day text PRIMARY KEY
);
