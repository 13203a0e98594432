-- Amounts are groszy, and days are Warsaw's, as YYYY-MM-DD.

-- A row puts one amount on the debit side of one book and the credit side of another, so the journal cannot be
-- out of balance.
CREATE TABLE entries (
  id uuid PRIMARY KEY,
  kind text NOT NULL,
  debit text NOT NULL,
  credit text NOT NULL,
  amount bigint NOT NULL,
  account_id text,
  day text NOT NULL,
  tax text,
  period text,
  due text,
  reduced_rate_until text,
  original_id uuid,
  paid_from text,
  source text NOT NULL,
  source_id uuid NOT NULL,
  description text NOT NULL,
  reverses_id uuid,
  recorded_at timestamptz NOT NULL,
  recorded_by text,
  CHECK (amount > 0),
  CHECK (debit <> credit AND ARRAY[debit, credit] <@ ARRAY['holder', 'tax', 'bank', 'suspense']),
  CHECK ((account_id IS NOT NULL) = ('holder' IN (debit, credit))),
  CHECK (kind <> 'liability' OR (tax IS NOT NULL AND due IS NOT NULL))
);
CREATE INDEX ON entries (account_id, recorded_at, id);
CREATE INDEX ON entries (source_id);
CREATE UNIQUE INDEX ON entries (reverses_id) WHERE reverses_id IS NOT NULL;

CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION 'The journal is append-only: reverse the entry instead';
END $$;
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON entries
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();

CREATE FUNCTION check_reversal() RETURNS trigger LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  PERFORM FROM entries WHERE id = NEW.reverses_id AND reverses_id IS NULL
    AND (kind, debit, credit, amount, account_id)
      IS NOT DISTINCT FROM (NEW.kind, NEW.credit, NEW.debit, NEW.amount, NEW.account_id);
  IF NOT FOUND THEN
    RAISE EXCEPTION 'A reversal must mirror the entry that it reverses';
  END IF;
  RETURN NEW;
END $$;
CREATE TRIGGER mirrors_its_entry BEFORE INSERT ON entries
  FOR EACH ROW WHEN (NEW.reverses_id IS NOT NULL) EXECUTE FUNCTION check_reversal();

-- What each declaration stated, so that a correction can be posted as a difference.
CREATE TABLE declarations (
  id uuid PRIMARY KEY,
  account_id text NOT NULL,
  corrects_id uuid,
  form text NOT NULL,
  matter text NOT NULL,
  period text,
  amount_due bigint,
  refund_claimed bigint,
  due text NOT NULL,
  filed_on text NOT NULL
);
CREATE INDEX ON declarations (corrects_id);

CREATE TABLE imports (
  id uuid PRIMARY KEY,
  kind text NOT NULL,
  name text NOT NULL,
  state text NOT NULL,
  confirmed boolean NOT NULL,
  fingerprint text,
  repeats_id uuid,
  lines integer NOT NULL DEFAULT 0,
  done integer NOT NULL DEFAULT 0,
  last_payer text,
  debits integer NOT NULL DEFAULT 0,
  messages jsonb NOT NULL,
  uploaded_at timestamptz NOT NULL,
  staff_id text
);
CREATE INDEX ON imports (uploaded_at, id);
CREATE UNIQUE INDEX ON imports (fingerprint) WHERE state IN ('posting', 'posted');

CREATE TABLE import_files (
  id uuid PRIMARY KEY REFERENCES imports ON DELETE CASCADE,
  bytes bytea NOT NULL
);

CREATE TABLE lines (
  id uuid PRIMARY KEY,
  import_id uuid NOT NULL REFERENCES imports ON DELETE CASCADE,
  position integer NOT NULL,
  line integer NOT NULL,
  day text NOT NULL,
  amount bigint NOT NULL,
  bank_account text NOT NULL,
  title text NOT NULL,
  payer text,
  tax text,
  period text,
  likeness text NOT NULL,
  account_id text,
  state text NOT NULL,
  posted boolean NOT NULL DEFAULT false,
  note text,
  UNIQUE (import_id, position)
);
CREATE INDEX ON lines (import_id, payer);
CREATE INDEX ON lines (likeness) WHERE posted;

CREATE TABLE refunds (
  id uuid PRIMARY KEY,
  account_id text NOT NULL,
  kind text NOT NULL,
  state text NOT NULL,
  amount bigint NOT NULL,
  set_off bigint NOT NULL DEFAULT 0,
  bank_account text,
  asked_by text NOT NULL,
  asked_at timestamptz NOT NULL,
  due_on text,
  paid_on text,
  note text
);
CREATE INDEX ON refunds (account_id, asked_at, id);
CREATE UNIQUE INDEX ON refunds (account_id, kind) WHERE state IN ('applied', 'approved');

-- The operator's additions to the statutory rates of interest, in hundredths of a per cent.
CREATE TABLE rates (
  first_day text PRIMARY KEY,
  hundredths integer NOT NULL
);
