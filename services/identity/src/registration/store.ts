import { found, lock, type Outbox, sameSecret, sha256 } from '@portal/platform';
import type { RegistrationState } from '@portal/workflows';
import type { Deps, Tx } from '../deps.ts';
import type { Prisma, Registration } from '../generated/client.ts';

/** A wrong token reads the same as a registration that does not exist. */
export async function registrationWith({ db }: Deps, id: string, token: string): Promise<Registration> {
  const registration = await db.registration.findUnique({ where: { id } });
  return found(registration && sameSecret(registration.tokenHash, sha256(token)) ? registration : undefined);
}

type Change = Prisma.RegistrationUncheckedUpdateInput & { state: RegistrationState };

/** Takes one step, if the registration is in one of the states that it starts from. Gives the registration either way. */
export function advance(
  { transact }: Deps,
  id: string,
  from: RegistrationState[],
  step: (registration: Registration, tx: Tx, outbox: Outbox) => Promise<Change>,
): Promise<Registration> {
  return transact(async (tx, outbox) => {
    await lock(tx, id);
    const registration = await tx.registration.findUniqueOrThrow({ where: { id } });
    if (!from.includes(registration.state as RegistrationState)) return registration;
    return tx.registration.update({ where: { id }, data: await step(registration, tx, outbox) });
  });
}

export async function releaseLogin(tx: Tx, { credentialId }: Registration): Promise<void> {
  if (credentialId) await tx.credential.delete({ where: { id: credentialId } });
}
