import { type Caller, enforce } from '@portal/platform';
import type { Deps } from './deps.ts';
import type { Entry, Prisma } from './generated/client.ts';

export interface View {
  /** § 12: each matter, from its start date on. Staff have no such bound. */
  listedFrom?: Record<string, string>;
}

interface OnAccount {
  caller: Caller;
  params: { accountId: string };
}

export async function requireView({ peers }: Deps, { caller, params }: OnAccount): Promise<View> {
  if (caller.role !== 'user') return {};
  const { decision, listedFrom } = await peers.accounts.decide({ ...params, userId: caller.id, action: 'view' });
  enforce(decision);
  return { listedFrom };
}

/** Where the holder's money goes is for the owner or the primary user to say. A signing power covers declarations only. */
export async function requireManager(deps: Deps, request: OnAccount): Promise<View> {
  const view = await requireView(deps, request);
  const asked = { ...request.params, userId: request.caller.id, action: 'manage' };
  enforce((await deps.peers.accounts.decide(asked)).decision);
  return view;
}

/** Money that moved belongs to no one matter, so § 12 never hides it. */
const moneyKinds = ['payment', 'pay-out'];

export function isShown({ listedFrom }: View, { kind, tax, day }: Entry): boolean {
  if (!listedFrom || !tax || moneyKinds.includes(kind)) return true;
  const from = listedFrom[tax];
  return from !== undefined && from <= day;
}

/** The same as `isShown`, as a filter. */
export function shownBy({ listedFrom }: View): Prisma.EntryWhereInput {
  if (!listedFrom) return {};
  const listed = Object.entries(listedFrom).map(([tax, day]) => ({ tax, day: { gte: day } }));
  return { OR: [{ tax: null }, { kind: { in: moneyKinds } }, ...listed] };
}
