import { randomUUID } from 'node:crypto';
import { line } from '@portal/platform';
import { z } from 'zod';
import type { Store } from '../deps.ts';
import { claimLogin, hashPassword, newLogin, newPassword } from '../profiles/credentials.ts';
import { replacePassword } from '../profiles/store.ts';

export const newStaff = z.strictObject({
  role: z.enum(['clerk', 'minister']),
  name: line(200),
  login: newLogin,
  password: newPassword,
});

export async function addStaff(
  { transact }: Store,
  { role, name, login, password }: z.output<typeof newStaff>,
): Promise<string> {
  const passwordHash = await hashPassword(password);
  const id = `staff-${randomUUID()}`;
  await transact(async (tx) => {
    await claimLogin(tx, login);
    const credential = { create: { login, passwordHash, language: 'pl' } };
    await tx.profile.create({ data: { id, role, staffName: name, openedAt: new Date(), credential } });
  });
  return id;
}

/** For staff who have lost their password or second factor. False if there is no such member of staff. */
export async function resetStaff({ transact }: Store, login: string, password: string): Promise<boolean> {
  const passwordHash = await hashPassword(password);
  return transact(async (tx, outbox) => {
    const profile = await tx.profile.findFirst({
      where: { role: { not: 'user' }, credential: { login: login.toLowerCase() } },
    });
    if (!profile) return false;
    await tx.secondFactor.deleteMany({ where: { id: profile.id } });
    await replacePassword(tx, outbox, { profileId: profile.id, credentialId: profile.credentialId, passwordHash });
    return true;
  });
}
