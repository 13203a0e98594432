import { dayOut, decisionOut, oneOf } from '@portal/platform';
import type { Holder } from '@portal/proto';
import { accountKinds, capacities, decideUse, roleOf, roles } from '@portal/rules';
import { z } from 'zod';
import type { Deps } from '../deps.ts';
import { currentFacts } from '../facts/load.ts';

export const accountOut = z
  .object({
    id: z.string(),
    kind: z.enum(accountKinds),
    name: z.string(),
    role: z.enum([...roles, 'representative']),
    view: decisionOut,
    lastDay: dayOut.nullish().describe('Of my grant.'),
    holder: z
      .object({
        givenName: z.string().optional(),
        surname: z.string().optional(),
        pesel: z.string().optional(),
        nip: z.string().optional(),
        address: z.string().optional(),
        capacities: z.array(oneOf(capacities)),
      })
      .optional()
      .describe('Only for those who may view the account.'),
  })
  .meta({ id: 'Account' });

/** Gives nothing for an account that this user has no tie to today. */
export async function showAccount(
  deps: Deps,
  userId: string,
  holder: Holder,
): Promise<z.input<typeof accountOut> | undefined> {
  const facts = await currentFacts(deps, holder.id, userId);
  const role = roleOf(facts, userId) ?? (facts.representatives.includes(userId) ? 'representative' : undefined);
  const view = decideUse(facts, { action: 'view', userId });
  const lastDay = facts.grants.find((grant) => grant.userId === userId)?.lastDay;
  return (
    role && {
      id: holder.id,
      kind: facts.kind,
      name: holder.name,
      role,
      view,
      lastDay,
      holder: view.allowed ? holder : undefined,
    }
  );
}
