import { lock } from '@portal/platform';
import type { Store } from '../deps.ts';
import { refreshJob } from './refresh.ts';
import type { Entry } from './register.ts';

const batchSize = 5000;
const hourMs = 3_600_000;

/** All of the file or none of it. Each entry replaces those that have its PESEL or NIP; `replace` drops all others too. */
export function importRegister(
  { transact }: Store,
  entries: Entry[],
  { replace, onProgress }: { replace?: boolean; onProgress(done: number): void },
): Promise<void> {
  return transact(async (tx, outbox) => {
    await lock(tx, 'register');
    if (replace) await tx.registerEntry.deleteMany();
    for (let start = 0; start < entries.length; start += batchSize) {
      const batch = entries.slice(start, start + batchSize);
      const numbers = (key: 'pesel' | 'nip') => batch.flatMap((entry) => entry[key] ?? []);
      await tx.$executeRaw`DELETE FROM register_entries WHERE pesel = ANY(${numbers('pesel')})`;
      await tx.$executeRaw`DELETE FROM register_entries WHERE nip = ANY(${numbers('nip')})`;
      await tx.$executeRaw`
        INSERT INTO register_entries (pesel, nip, name, given_name, surname, address, capacities, representatives)
        SELECT * FROM jsonb_to_recordset(${JSON.stringify(batch)}::jsonb)
          AS entry (pesel text, nip text, name text, "givenName" text, surname text, address text, capacities text[], representatives text[])`;
      onProgress(start + batch.length);
    }
    outbox.schedule(refreshJob, '');
  }, hourMs);
}
