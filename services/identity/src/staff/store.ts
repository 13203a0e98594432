import { randomUUID } from 'node:crypto';
import { line } from '@portal/platform';
import { z } from 'zod';
import type { Store } from '../deps.ts';
import { claimLogin, hashPassword, newLogin, newPassword } from '../profiles/credentials.ts';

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
