import { type Caller, enforce } from '@portal/platform';
import { decideUse, type Use } from '@portal/rules';
import type { Deps } from '../deps.ts';
import { currentFacts } from '../facts/load.ts';

/** The regulation binds users. Staff, where a route admits them, act for the office. */
export async function requireUse(
  deps: Deps,
  caller: Caller,
  accountId: string,
  use: Omit<Use, 'userId'>,
): Promise<void> {
  if (caller.role === 'user')
    enforce(decideUse(await currentFacts(deps, accountId, caller.id), { ...use, userId: caller.id }));
}
