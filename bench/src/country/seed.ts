// Fills the services' tables directly: through the API, a million registrations would take days.
import type pg from 'pg';
import { accountantsFor, documentsOfAnAccount, idOf, nipOf, tokenOf } from './people.ts';

const opened = "timestamptz '2025-01-02 12:00Z'";
const clients = 'FROM people WHERE accountant IS NOT NULL';

const rowsOf = {
  'identity.register_entries': `(nip, name, given_name, surname, capacities, representatives)
    SELECT nip, 'Łucja ' || surname, 'Łucja', surname, '{taxpayer}', '{}' FROM people`,
  'identity.holders': `(id, nip, name, given_name, surname, capacities, representative_ids, revision)
    SELECT id, nip, 'Łucja ' || surname, 'Łucja', surname, '{taxpayer}', '{}', 1 FROM people`,
  'identity.credentials': `(id, login, password_hash, email, language)
    SELECT md5(id)::uuid, 'user' || n, '', 'user' || n || '@example.test', 'pl' FROM people`,
  'identity.profiles': `(id, role, credential_id, opened_at) SELECT id, 'user', md5(id)::uuid, ${opened} FROM people`,
  'accounts.holder_states': `(account_id, revision, capacities, representative_ids, began_at)
    SELECT id, 1, '{taxpayer}', '{}', ${opened} FROM people`,
  'accounts.grants': `(account_id, user_id, origin, began_at, began_by)
    SELECT id, accountant, 'share', ${opened}, id ${clients}`,
  'accounts.powers': `(account_id, user_id, kind, began_at, began_by)
    SELECT id, accountant, 'UPL-1', ${opened}, id ${clients}`,
  // Month by month, so that an account's documents lie far apart on disk, as they would in life.
  'documents.documents': `(id, account_id, kind, matter, reference, title, period, author_id, basis, on_paper, sha256,
      dated_on, recorded_at)
    SELECT gen_random_uuid(), id, 'declaration', 'vat', 'DEK-2025-' || n || '-' || month, 'JPK_V7M-2',
      '2025-0' || month, accountant, '§ 4 pkt 2', false, encode(sha256((id || month)::bytea), 'hex'),
      '2025-0' || month + 1 || '-20', ${opened} + month * interval '1 month 18 days'
    FROM generate_series(1, ${documentsOfAnAccount}) month, LATERAL (SELECT * ${clients} AND month > 0 OFFSET 0) client`,
};

async function listPeople(db: pg.ClientBase, accounts: number): Promise<void> {
  const accountants = accountantsFor(accounts);
  await db.query(
    `CREATE TEMPORARY TABLE people ON COMMIT DROP AS
     SELECT n, nip, 'person-' || md5(n::text)::uuid AS id, 'Próbna' || n AS surname,
       CASE WHEN n < ${accounts} THEN 'person-' || md5((${accounts} + n % ${accountants})::text)::uuid END AS accountant
     FROM string_to_table($1, ',') WITH ORDINALITY listed (nip, place), LATERAL (SELECT place - 1 AS n) numbered`,
    [Array.from({ length: accounts + accountants }, (_, person) => nipOf(person)).join()],
  );
}

/** An index is built many times faster than it is kept up. Those behind a key stay. */
async function withoutIndexes(db: pg.ClientBase, table: string, fill: () => Promise<unknown>): Promise<void> {
  const { rows } = await db.query<{ name: string; definition: string }>(
    `SELECT indexrelid::regclass::text AS name, pg_get_indexdef(indexrelid) AS definition FROM pg_index
     WHERE indrelid = $1::regclass AND NOT EXISTS (SELECT FROM pg_constraint WHERE conindid = indexrelid)`,
    [table],
  );
  for (const { name } of rows) await db.query(`DROP INDEX ${name}`);
  await fill();
  for (const { definition } of rows) await db.query(definition);
}

export async function isSeeded(db: pg.ClientBase): Promise<boolean> {
  return (await db.query('SELECT FROM identity.holders WHERE id = $1', [idOf(0)])).rowCount === 1;
}

export async function seed(db: pg.ClientBase, accounts: number): Promise<void> {
  await db.query("BEGIN; SET LOCAL session_replication_role = replica; SET LOCAL maintenance_work_mem = '512MB'");
  await listPeople(db, accounts);
  for (const [table, rows] of Object.entries(rowsOf)) {
    await withoutIndexes(db, table, () => db.query(`INSERT INTO ${table} ${rows}`));
  }
  await db.query('COMMIT');
  // Or the housekeeping that the load owes would fall into the measures.
  await db.query(`VACUUM ANALYZE ${Object.keys(rowsOf).join()}`);
  await db.query('CHECKPOINT');
}

export async function signIn(db: pg.ClientBase, people: readonly number[]): Promise<void> {
  await db.query(
    `INSERT INTO identity.sessions (profile_id, token_hash, user_agent, started_at, last_seen_at)
     SELECT id, encode(sha256(token::bytea), 'hex'), 'bench', now(), now()
     FROM unnest($1::text[], $2::text[]) signing (id, token)
     ON CONFLICT (token_hash) DO UPDATE SET started_at = now(), last_seen_at = now()`,
    [people.map(idOf), people.map(tokenOf)],
  );
}
