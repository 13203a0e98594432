import { instantOut, oneOf, type RequestContext } from '@portal/platform';
import { registrationStates } from '@portal/workflows';
import { z } from 'zod';
import type { Deps } from '../deps.ts';
import type { Registration } from '../generated/client.ts';
import { type Signer, statements } from './statements.ts';

export const registrationOut = z
  .object({
    id: z.string(),
    state: oneOf(registrationStates),
    statements: z.array(z.object({ basis: z.string(), pl: z.string(), en: z.string() })),
    signedBy: z.string().optional(),
    expiresAt: instantOut,
  })
  .meta({ id: 'Registration' });

export function show(registration: Registration): z.input<typeof registrationOut> {
  const signer = registration.signer as Signer | null;
  return { ...registration, statements, signedBy: signer ? `${signer.givenName} ${signer.surname}` : undefined };
}

export function showAtRest({ db }: Deps, id: string, awaitState: RequestContext['awaitState']) {
  const load = () => db.registration.findUniqueOrThrow({ where: { id } });
  return awaitState(load, ({ state }) => state !== 'verifying' && state !== 'opening').then(show);
}
