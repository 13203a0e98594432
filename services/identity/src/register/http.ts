import { setTimeout as sleep } from 'node:timers/promises';
import { z } from 'zod';
import { identityProblem } from '../problems.ts';
import { type Entry, entryOf, entrySchema, type Register } from './register.ts';

interface Options {
  url: string;
  token?: string;
  timeoutMs: number;
}

// "Nobody" is an explicit null, never a 404: a wrong address must read as an outage, not as a mismatch.
const replySchema = z.object({ holder: entrySchema.nullable() });

const pausesMs = [200, 800];

/** The contract is in docs/register.md. */
export function httpRegister({ url, token, timeoutMs }: Options): Register {
  async function ask(identifier: string): Promise<Entry | undefined> {
    const response = await fetch(url, {
      method: 'POST',
      headers: { 'Content-Type': 'application/json', ...(token && { Authorization: `Bearer ${token}` }) },
      body: JSON.stringify({ identifier }),
      redirect: 'error',
      signal: AbortSignal.timeout(timeoutMs),
    });
    const body = await response.json().catch(() => undefined);
    if (response.status !== 200) throw new Error(`The register answered ${response.status}`);
    const reply = replySchema.safeParse(body);
    if (!reply.success)
      throw new Error(`The register's answer breaks the contract at "${reply.error.issues[0]?.path.join('.')}"`);
    const entry = reply.data.holder ? entryOf(reply.data.holder) : undefined;
    if (entry && ![entry.pesel, entry.nip].includes(identifier))
      throw new Error('The register answered about someone else');
    return entry;
  }

  return {
    async find(identifier) {
      for (let attempt = 0; ; attempt++) {
        try {
          return await ask(identifier);
        } catch (cause) {
          const pauseMs = pausesMs[attempt];
          if (pauseMs === undefined) throw identityProblem('register-unavailable', { cause, retryAfter: 5 });
          await sleep(pauseMs);
        }
      }
    },
  };
}
