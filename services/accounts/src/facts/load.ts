import { type AccountFacts, accountKindOf, warsawDay } from '@portal/rules';
import type { Deps, Tx } from '../deps.ts';
import { fetchHolder } from './holders.ts';

/** One statement, so that all the facts come from one snapshot. $1 is the account, $2 the user who is asked about. */
const factsWhere = (standing: string) => `
  WITH holder AS (SELECT capacities, representative_ids FROM holder_states WHERE account_id = $1 AND ${standing}),
    g AS (SELECT user_id AS "userId", origin, last_day AS "lastDay" FROM grants WHERE account_id = $1 AND ${standing}),
    p AS (SELECT user_id AS "userId", kind, case_id AS "caseId", first_day AS "firstDay", last_day AS "lastDay", sequence
          FROM powers WHERE account_id = $1 AND ${standing}),
    c AS (SELECT user_id AS "userId", case_id AS "caseId" FROM consents WHERE account_id = $1 AND ${standing}),
    n AS (SELECT user_id AS "userId", case_id AS "caseId" FROM named_attorneys WHERE account_id = $1 AND ${standing}),
    b AS (SELECT account_id AS "accountId", user_id AS "userId", kind FROM blocks WHERE ${standing} AND account_id = ANY (
          ARRAY[$1, $2]::text[] || ARRAY(SELECT "userId" FROM p UNION SELECT "userId" FROM g)))
  SELECT EXISTS (SELECT FROM holder) AS known,
    coalesce((SELECT capacities FROM holder), '{}') AS capacities,
    coalesce((SELECT representative_ids FROM holder), '{}') AS representatives,
    (SELECT coalesce(json_agg(g), '[]') FROM g) AS grants,
    (SELECT coalesce(json_agg(p), '[]') FROM p) AS powers,
    (SELECT coalesce(json_agg(c), '[]') FROM c) AS consents,
    (SELECT coalesce(json_agg(n), '[]') FROM n) AS "namedAttorneys",
    (SELECT coalesce(json_agg(b), '[]') FROM b) AS blocks`;

// The present goes by what has not ended, not by comparing clocks, which differ between machines.
const presentFacts = factsWhere('ended_at IS NULL');
const pastFacts = factsWhere('began_at <= $3 AND (ended_at IS NULL OR ended_at > $3)');

type Row = Omit<AccountFacts, 'today' | 'accountId' | 'kind'> & { known: boolean };
type Loaded = AccountFacts & { known: boolean };

function factsOf([row]: Row[], accountId: string, at: Date): Loaded {
  return { ...(row as Row), accountId, kind: accountKindOf(accountId), today: warsawDay(at) };
}

/** An account that does not exist has no facts, and so refuses exactly as a stranger's does. */
export async function currentFacts(deps: Deps, accountId: string, userId = ''): Promise<AccountFacts> {
  const load = async () => {
    const { rows } = await deps.pool.query<Row>({ name: 'facts', text: presentFacts, values: [accountId, userId] });
    return factsOf(rows, accountId, deps.clock.now());
  };
  const facts = await load();
  return !facts.known && (await fetchHolder(deps, accountId)) ? load() : facts;
}

export async function factsIn(tx: Tx, accountId: string, userId: string, now: Date): Promise<AccountFacts> {
  return factsOf(await tx.$queryRawUnsafe<Row[]>(presentFacts, accountId, userId), accountId, now);
}

export async function factsAt({ pool }: Deps, at: Date, accountId: string, userId = ''): Promise<AccountFacts> {
  const { rows } = await pool.query<Row>({ name: 'past-facts', text: pastFacts, values: [accountId, userId, at] });
  return factsOf(rows, accountId, at);
}
