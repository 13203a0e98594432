// What accountants do all evening, and what a right answer is.
import { execFile } from 'node:child_process';
import { createHash, randomInt } from 'node:crypto';
import { promisify } from 'node:util';
import { cliPath } from '@portal/cli/sandbox';
import { type Answer, type Call, check, type Http, replyOf } from '../http.ts';
import type { Operation } from '../load.ts';
import type { Country } from './country.ts';
import { accountantOf, documentsOfAnAccount, idOf, oldestReferenceOf, tokenOf } from './people.ts';
import { readVatForm, vatReturnsOf } from './vat-return.ts';

export interface Use {
  call: Call;
  /** Throws unless the answer is right. */
  verify(answer: Answer): void;
}

export const doing =
  (http: Http, next: () => Use): Operation =>
  async () => {
    const { call, verify } = next();
    verify(await http.send(call));
  };

/** Each time, the accountant of a random account lists its documents. */
export function reads({ accounts }: Country): () => Use {
  return () => {
    const client = randomInt(accounts);
    return {
      call: {
        method: 'GET',
        path: `/accounts/${idOf(client)}/documents`,
        token: tokenOf(accountantOf(client, accounts)),
      },
      verify(answer) {
        const { items } = replyOf<{ items: { reference: string }[] }>(200, answer);
        const isWhole = items.length >= documentsOfAnAccount && items.at(-1)?.reference === oldestReferenceOf(client);
        check(isWhole, "these are not the account's documents", items);
      },
    };
  };
}

export const filedSoFar = ({ count }: Country): Promise<number> => count('documents.declarations');

export async function importVatForm({ dataDir }: Country, schemas: string): Promise<void> {
  await readVatForm(schemas);
  await promisify(execFile)(process.execPath, [cliPath, 'forms', 'import', schemas, '--data', dataDir]);
}

/** A prime, so that its multiples visit every account once before any comes again. */
const stride = 1_000_003;

/** Each time, an accountant files a return for an account and month that have had none. `turns` never repeats a number. */
export function filings({ accounts }: Country, bytes: number, turns: () => number): () => Use {
  const vatReturn = vatReturnsOf(bytes);
  return () => {
    const turn = turns();
    const client = (turn * stride) % accounts;
    const body = vatReturn(client, Math.floor(turn / accounts));
    const digest = createHash('sha256').update(body).digest('hex');
    const token = tokenOf(accountantOf(client, accounts));
    const headers = { 'content-type': 'application/xml' };
    return {
      call: { method: 'POST', path: `/accounts/${idOf(client)}/declarations`, token, headers, body },
      verify(answer) {
        const reply = replyOf<{ sha256: string }>(201, answer);
        check(reply.sha256 === digest, 'other bytes were acknowledged', reply);
      },
    };
  };
}

export function countFrom(first: number): () => number {
  let next = first;
  return () => next++;
}

/** Every filing has its receipt, its liability and its audit record. */
export async function checkNothingLost({ count }: Country, filed: number): Promise<void> {
  const tables = [
    'documents.declarations',
    'documents.receipts',
    'ledger.entries',
    "audit.records WHERE name = 'declarationFiled'",
  ];
  for (const table of tables) {
    const rows = await count(table);
    check(rows === filed, `${filed} were filed, but ${table} has`, rows);
  }
}
