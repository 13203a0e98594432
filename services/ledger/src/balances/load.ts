import { type InterestSettings, type Overview, overviewOf, type WarsawDay, warsawDay } from '@portal/rules';
import { isShown, type View } from '../access.ts';
import type { Deps, Tx } from '../deps.ts';
import type { Entry } from '../generated/client.ts';
import { asLedgerEntry, entriesOf, inForce } from '../journal/store.ts';
import { interestSettings } from '../rates/store.ts';

export interface Balance extends Overview {
  day: WarsawDay;
  /** The journal's rows by id, for what the rules do not carry. */
  entries: Map<string, Entry>;
}

export function balanceOf(journal: Entry[], day: WarsawDay, settings: InterestSettings, view: View): Balance {
  const entries = inForce(journal);
  const hiddenIds = new Set(entries.filter((entry) => !isShown(view, entry)).map(({ id }) => id));
  const overview = overviewOf(entries.map(asLedgerEntry), day, settings, hiddenIds);
  return { ...overview, day, entries: new Map(entries.map((entry) => [entry.id, entry])) };
}

export async function loadBalance(
  deps: Deps,
  db: Tx,
  accountId: string,
  view: View,
  day = warsawDay(deps.clock.now()),
): Promise<Balance> {
  return balanceOf(await entriesOf(db, [accountId]), day, await interestSettings(deps, db), view);
}
