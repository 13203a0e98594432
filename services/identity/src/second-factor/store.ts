import { randomBytes } from 'node:crypto';
import { decrypt, encrypt, keyedDigest, line } from '@portal/platform';
import { Secret, TOTP } from 'otpauth';
import type { Deps } from '../deps.ts';
import type { SecondFactor } from '../generated/client.ts';
import { identityProblem } from '../problems.ts';

export const typedCode = line(40).transform((typed) => typed.replace(/[\s-]/g, '').toLowerCase());

export function mustHaveSecondFactor({ config }: Deps, role: string): boolean {
  return config.mode === 'production' && role !== 'user';
}

const keyFor = ({ config }: Deps, profileId: string) => keyedDigest(config.PORTAL_SECRET, 'second factor', profileId);
const hashOf = ({ config }: Deps, code: string) => keyedDigest(config.PORTAL_SECRET, 'recovery code', code);

export function newSecret(
  deps: Deps,
  profileId: string,
  login: string,
): { stored: Uint8Array<ArrayBuffer>; secret: string; uri: string } {
  const totp = new TOTP({ issuer: 'portal-podatkowy', label: login, secret: new Secret({ size: 20 }) });
  return {
    stored: encrypt(keyFor(deps, profileId), totp.secret.base32),
    secret: totp.secret.base32,
    uri: totp.toString(),
  };
}

export function newRecoveryCodes(deps: Deps): { codes: string[]; hashes: string[] } {
  const plain = Array.from({ length: 10 }, () => randomBytes(8).toString('hex'));
  return {
    codes: plain.map((code) => code.replace(/(.{4})(?=.)/g, '$1-')),
    hashes: plain.map((code) => hashOf(deps, code)),
  };
}

/** RFC 6238 on real time. Each code works once, even if sent twice at once. */
async function spend(deps: Deps, { id, secret }: SecondFactor, code: string): Promise<boolean> {
  const totp = new TOTP({ secret: decrypt(keyFor(deps, id), secret) });
  const timestamp = Date.now();
  const drift = /^\d{6}$/.test(code) ? totp.validate({ token: code, timestamp, window: 1 }) : null;
  if (drift !== null) {
    const lastStep = totp.counter({ timestamp }) + drift;
    return (
      (await deps.db.secondFactor.updateMany({ where: { id, lastStep: { lt: lastStep } }, data: { lastStep } })).count >
      0
    );
  }
  const hash = hashOf(deps, code);
  const spent = await deps.db.$executeRaw`
    UPDATE second_factors SET recovery_hashes = array_remove(recovery_hashes, ${hash})
    WHERE id = ${id} AND ${hash} = ANY(recovery_hashes)`;
  return spent > 0;
}

/** Only someone who knows the password gets this far, so counting by the profile locks nobody out unfairly. */
export async function requireCode(deps: Deps, factor: SecondFactor, code: string | undefined): Promise<void> {
  if (!code) throw identityProblem('code-needed');
  await deps.throttles.password.take(`code ${factor.id}`);
  if (!(await spend(deps, factor, code))) throw identityProblem('wrong-code');
  await deps.throttles.password.giveBack(`code ${factor.id}`);
}

export async function requireSecondFactor(deps: Deps, profileId: string, code: string | undefined): Promise<void> {
  const factor = await deps.db.secondFactor.findUnique({ where: { id: profileId, confirmed: true } });
  if (factor) await requireCode(deps, factor, code);
}
