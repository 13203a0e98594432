import type { Mode } from '@portal/platform';
import type { PrismaClient } from '../generated/client.ts';
import { identityProblem } from '../problems.ts';
import { byEitherNumber, type Register } from './register.ts';

export const outageNote = 'register-outage';

/** The register that the operator imported, or the sandbox's people. The sandbox can switch it off. */
export function tableRegister(db: PrismaClient, mode: Mode): Register {
  return {
    async find(identifier) {
      if (mode === 'sandbox' && (await db.sandboxNote.findUnique({ where: { id: outageNote } }))?.value) {
        throw identityProblem('register-unavailable', { retryAfter: 5 });
      }
      const where = byEitherNumber({ pesel: identifier, nip: identifier });
      return (await db.registerEntry.findFirst({ where, omit: { id: true } })) ?? undefined;
    },
  };
}
