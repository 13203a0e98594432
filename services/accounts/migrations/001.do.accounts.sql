-- Access facts are never overwritten: each has the time that it began and ended, and by whose act.
-- Days are text (YYYY-MM-DD, Warsaw), so that no time zone can shift them.

CREATE TABLE holder_states (
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  account_id text NOT NULL,
  revision integer NOT NULL,
  capacities text[] NOT NULL,
  representative_ids text[] NOT NULL,
  began_at timestamptz NOT NULL,
  ended_at timestamptz,
  UNIQUE (account_id, revision)
);
CREATE INDEX ON holder_states USING gin (representative_ids) WHERE representative_ids <> '{}';

CREATE TABLE grants (
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  account_id text NOT NULL,
  user_id text NOT NULL,
  origin text NOT NULL,
  last_day text,
  began_at timestamptz NOT NULL,
  began_by text NOT NULL,
  ended_at timestamptz,
  ended_by text
);
CREATE INDEX ON grants (account_id);
CREATE UNIQUE INDEX one_grant_a_user ON grants (user_id, account_id) WHERE ended_at IS NULL;
-- § 7 ust. 2
CREATE UNIQUE INDEX one_primary_user ON grants (account_id) WHERE origin = 'appointment' AND ended_at IS NULL;

CREATE TABLE powers (
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  sequence integer GENERATED ALWAYS AS IDENTITY,
  account_id text NOT NULL,
  user_id text NOT NULL,
  kind text NOT NULL,
  case_id uuid,
  first_day text,
  last_day text,
  began_at timestamptz NOT NULL,
  began_by text NOT NULL,
  ended_at timestamptz,
  ended_by text,
  CHECK ((kind = 'case') = (case_id IS NOT NULL))
);
CREATE INDEX ON powers (account_id);
CREATE INDEX ON powers (user_id) WHERE ended_at IS NULL;

CREATE TABLE consents (
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  account_id text NOT NULL,
  user_id text NOT NULL,
  case_id uuid,
  began_at timestamptz NOT NULL,
  began_by text NOT NULL,
  ended_at timestamptz,
  ended_by text
);
CREATE INDEX ON consents (account_id);
CREATE UNIQUE INDEX one_consent ON consents (user_id, case_id) NULLS NOT DISTINCT WHERE ended_at IS NULL;

CREATE TABLE named_attorneys (
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  account_id text NOT NULL,
  user_id text NOT NULL,
  case_id uuid NOT NULL,
  began_at timestamptz NOT NULL,
  began_by text NOT NULL,
  ended_at timestamptz,
  ended_by text
);
CREATE INDEX ON named_attorneys (account_id);
CREATE UNIQUE INDEX one_named_attorney ON named_attorneys (case_id) WHERE ended_at IS NULL;

-- user_id is who asked for the block. began_by is the clerk, if it came on paper.
CREATE TABLE blocks (
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  account_id text NOT NULL,
  user_id text NOT NULL,
  kind text NOT NULL,
  reason text,
  began_at timestamptz NOT NULL,
  began_by text NOT NULL,
  ended_at timestamptz,
  ended_by text
);
CREATE INDEX ON blocks (account_id);

-- The claim is what was typed. The account, user and case are filled in once the register has matched it.
CREATE TABLE procedures (
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  kind text NOT NULL,
  claim jsonb NOT NULL,
  fingerprint text NOT NULL,
  account_id text,
  user_id text,
  case_id uuid,
  state text NOT NULL,
  reason text,
  note text,
  document_id uuid,
  started_at timestamptz NOT NULL,
  started_by text NOT NULL,
  verified_at timestamptz,
  reminded_at timestamptz,
  expires_at timestamptz,
  closed_at timestamptz,
  closed_by text
);
CREATE UNIQUE INDEX one_open_procedure ON procedures (fingerprint) WHERE closed_at IS NULL;
CREATE INDEX ON procedures (started_by, started_at);
CREATE INDEX ON procedures (account_id, started_at);
CREATE INDEX ON procedures (user_id) WHERE closed_at IS NULL;

-- § 12. A matter with no start date is known to clerks, but outside the portal.
CREATE TABLE matters (
  code text PRIMARY KEY,
  name_pl text NOT NULL,
  name_en text NOT NULL,
  listed_from text
);
INSERT INTO matters VALUES
  ('tax-card', 'Karta podatkowa', 'Tax card', '2015-12-31'),
  ('pcc', 'Podatek od czynności cywilnoprawnych (PCC)', 'Tax on civil-law transactions (PCC)', '2015-12-31'),
  ('inheritance', 'Podatek od spadków i darowizn', 'Inheritance and gift tax', '2015-12-31'),
  ('vat', 'Podatek od towarów i usług (VAT)', 'Value added tax (VAT)', NULL),
  ('pit', 'Podatek dochodowy od osób fizycznych (PIT)', 'Personal income tax (PIT)', NULL),
  ('cit', 'Podatek dochodowy od osób prawnych (CIT)', 'Corporate income tax (CIT)', NULL),
  ('other', 'Inna sprawa', 'Another matter', NULL);
