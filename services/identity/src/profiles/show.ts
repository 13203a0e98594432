import { type Caller, instantOut, oneOf } from '@portal/platform';
import { languages } from '@portal/rules';
import { z } from 'zod';
import type { Deps } from '../deps.ts';
import { holderOut, showHolder } from '../register/show.ts';
import { mustHaveSecondFactor } from '../second-factor/store.ts';

export const profileOut = z
  .object({
    id: z.string().describe('For a user, also the id of their own account.'),
    role: oneOf(['user', 'clerk', 'minister']),
    name: z.string(),
    login: z.string(),
    email: z.string().nullable(),
    language: oneOf(languages),
    newsConsent: z.boolean().describe('§ 2 ust. 3'),
    question: z.string().nullable(),
    secondFactor: z.enum(['on', 'off', 'required']).describe('`required`: nothing else works until it is set up.'),
    holder: holderOut.optional().describe('What the register says of a user.'),
    openedAt: instantOut,
  })
  .meta({ id: 'Profile' });

export async function showProfile(deps: Deps, { id }: Caller): Promise<z.input<typeof profileOut>> {
  const { credential, ...profile } = await deps.db.profile.findUniqueOrThrow({
    where: { id },
    include: { credential: true, secondFactor: true },
  });
  const holder = await deps.db.holder.findUnique({ where: { id } });
  const name = holder?.name ?? profile.staffName ?? '';
  const secondFactor = profile.secondFactor?.confirmed
    ? 'on'
    : mustHaveSecondFactor(deps, profile.role)
      ? 'required'
      : 'off';
  return { ...credential, ...profile, name, secondFactor, holder: holder ? await showHolder(deps, holder) : undefined };
}
