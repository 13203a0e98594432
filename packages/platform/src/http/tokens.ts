import { problem } from './problems.ts';
import type { Caller } from './route.ts';

/** All that a token can be given. Managing access or credentials is not among them. */
export const tokenActions = ['view', 'file', 'petition'] as const;
export type TokenAction = (typeof tokenActions)[number];

/** By operation id: the actions, any one of which lets a token call it. */
export type TokenOperations = Record<string, readonly TokenAction[]>;

/** A route that spans accounts must narrow its own reply with this. */
export function isInScope({ scope }: Caller, accountId: string): boolean {
  return !scope || scope.accountIds.includes(accountId);
}

/** A scope only ever narrows: the route still asks whether the token's user may do this now. */
export function enforceAction({ scope }: Caller, actions: readonly TokenAction[] = []): void {
  if (scope && !actions.some((action) => scope.actions.includes(action))) throw problem('outside-token-scope');
}
