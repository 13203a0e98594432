import { namesMatch } from '@portal/rules';
import type { IdentityActivities, RegistrationState } from '@portal/workflows';
import type { Deps } from '../deps.ts';
import { Prisma, type Registration } from '../generated/client.ts';
import { findHolder } from '../register/holders.ts';
import type { Signer } from './statements.ts';
import { advance, releaseLogin } from './store.ts';

const stateOf = ({ state }: Pick<Registration, 'state'>) => state as RegistrationState;

/** A registration that opens no profile keeps nothing of the person. */
const forgotten = { signedStatements: null, signer: Prisma.DbNull, holderId: null };

export function createActivities(deps: Deps): IdentityActivities {
  const { db, clock } = deps;
  return {
    registrationState: (id) =>
      db.registration.findUniqueOrThrow({ where: { id }, select: { state: true } }).then(stateOf),

    async verifySigner(id) {
      const registration = await db.registration.findUniqueOrThrow({ where: { id } });
      if (registration.state !== 'verifying') return stateOf(registration);
      const signer = registration.signer as Signer;
      const holder = await findHolder(deps, signer.identifier);
      const registered = { givenName: holder?.givenName ?? '', surname: holder?.surname ?? '' };

      return advance(deps, id, ['verifying'], async (_registration, tx) => {
        if (!holder || !namesMatch(signer, registered)) return { ...forgotten, state: 'not-matched' };
        if (await tx.profile.findUnique({ where: { id: holder.id } }))
          return { ...forgotten, state: 'already-registered' };
        return { state: 'awaiting-credentials', holderId: holder.id };
      }).then(stateOf);
    },

    openProfile: (id) =>
      advance(deps, id, ['opening'], async (registration, tx, outbox) => {
        const { holderId, credentialId } = registration;
        if (!holderId || !credentialId) throw new Error('A confirmed registration has a holder and credentials');
        const data = { id: holderId, role: 'user', credentialId, openedAt: clock.now() };
        if ((await tx.profile.createMany({ data, skipDuplicates: true })).count === 0) {
          await releaseLogin(tx, registration);
          return { ...forgotten, state: 'already-registered' };
        }
        outbox.publish('profileOpened', { accountId: holderId, actorId: holderId }, {});
        return { state: 'completed' };
      }).then(stateOf),

    expireRegistration: (id) =>
      advance(
        deps,
        id,
        ['awaiting-signature', 'verifying', 'awaiting-credentials', 'awaiting-email', 'opening'],
        async (registration, tx) => {
          await releaseLogin(tx, registration);
          return { ...forgotten, state: 'expired' };
        },
      ).then(stateOf),
  };
}
