import { accountId, byAccount, found, namedOut, namesOf, oneOf, routesOf, taxIdentifier } from '@portal/platform';
import { accountKindOf, accountKinds, capacities } from '@portal/rules';
import { z } from 'zod';
import type { Deps } from '../deps.ts';
import type { Holder } from '../generated/client.ts';
import { identityProblem } from '../problems.ts';
import { findHolder } from './holders.ts';

const route = routesOf<Deps>();

export const holderOut = z
  .object({
    id: accountId.describe("Also the id of the holder's account."),
    kind: z.enum(accountKinds),
    name: z.string(),
    givenName: z.string().nullable(),
    surname: z.string().nullable(),
    pesel: z.string().nullable(),
    nip: z.string().nullable(),
    address: z.string().nullable(),
    capacities: z.array(oneOf(capacities)),
    representatives: z.array(namedOut),
    hasProfile: z.boolean(),
  })
  .meta({ id: 'Holder' });

export async function showHolder({ db, peers }: Deps, holder: Holder): Promise<z.input<typeof holderOut>> {
  const named = await namesOf(peers, holder.representativeIds);
  const hasProfile = (await db.profile.count({ where: { id: holder.id } })) > 0;
  return {
    ...holder,
    kind: accountKindOf(holder.id),
    representatives: holder.representativeIds.map(named),
    hasProfile,
  };
}

export const registerRoutes = [
  route({
    id: 'lookUpHolder',
    method: 'post',
    path: '/holder-lookups',
    summary: 'Look a holder up in the register',
    description: 'A POST, so that the number stays out of URLs and logs.',
    who: 'staff',
    body: z.strictObject({ identifier: taxIdentifier }),
    reply: holderOut,
    async handle(deps, { body, noteRead }) {
      const holder = await findHolder(deps, body.identifier);
      if (!holder) throw identityProblem('not-in-register');
      noteRead(holder.id);
      return showHolder(deps, holder);
    },
  }),
  route({
    id: 'getHolder',
    method: 'get',
    path: '/holders/{accountId}',
    summary: 'What the register last said of a holder',
    who: 'staff',
    params: byAccount,
    reply: holderOut,
    handle: async (deps, { params }) =>
      showHolder(deps, found(await deps.db.holder.findUnique({ where: { id: params.accountId } }))),
  }),
];
