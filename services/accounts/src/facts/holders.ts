import { lock, sharedQuery } from '@portal/platform';
import type { Deps, Tx } from '../deps.ts';

interface HolderState {
  id: string;
  revision: number;
  capacities: string[];
  representativeIds: string[];
}

/** Keeps what the register says of a holder. An older revision that arrives late changes nothing. */
export async function recordHolder(
  tx: Tx,
  { id: accountId, revision, capacities, representativeIds }: HolderState,
  now: Date,
): Promise<void> {
  await lock(tx, accountId);
  if (await tx.holderState.findFirst({ where: { accountId, revision: { gte: revision } } })) return;
  await tx.holderState.updateMany({ where: { accountId, endedAt: null }, data: { endedAt: now } });
  await tx.holderState.create({ data: { accountId, revision, capacities, representativeIds, beganAt: now } });
}

/** For a holder whose first event has not arrived yet. Gives false if there is no such holder. */
export async function fetchHolder({ peers, transact, clock }: Deps, accountId: string): Promise<boolean> {
  const [holder] = (await peers.identity.getHolders({ ids: [accountId] })).holders;
  if (holder) await transact((tx) => recordHolder(tx, holder, clock.now()));
  return holder !== undefined;
}

const anyState = sharedQuery<{ accountId: string }, object>(
  { accountId: 'text' },
  'SELECT FROM holder_states WHERE account_id = asked."accountId" LIMIT 1',
);

export async function ensureHolder(deps: Deps, accountId: string): Promise<void> {
  if ((await anyState(deps.pool, { accountId })).length === 0) await fetchHolder(deps, accountId);
}

export async function hasProfile({ peers }: Deps, personId: string): Promise<boolean> {
  return (await peers.identity.getHolders({ ids: [personId] })).holders[0]?.hasProfile ?? false;
}
