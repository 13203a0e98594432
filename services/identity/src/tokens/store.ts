import { type Caller, randomToken, sha256 } from '@portal/platform';
import { warsawDay } from '@portal/rules';
import type { Deps } from '../deps.ts';

// A session's token never holds a dot, and the prefix lets secret scanners find a leaked one.
const prefix = 'portal.';

export const newApiToken = (): string => prefix + randomToken();
export const isApiToken = (token: string): boolean => token.startsWith(prefix);

export async function callerWithToken({ db, clock }: Deps, token: string): Promise<Caller | undefined> {
  const now = clock.now();
  const row = await db.token.findUnique({ where: { tokenHash: sha256(token), lastDay: { gte: warsawDay(now) } } });
  if (!row) return undefined;
  const { id, profileId, accountIds, actions, lastUsedAt } = row;
  if (!lastUsedAt || now.getTime() - lastUsedAt.getTime() > 60_000) {
    await db.token.updateMany({ where: { id }, data: { lastUsedAt: now } });
  }
  return { id: profileId, role: 'user', sessionId: id, scope: { accountIds, actions } };
}
