import { execFile } from 'node:child_process';
import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { createDeclarationChecker } from '@portal/xml';
import type { Bench } from '../bench.ts';
import { type Comparison, compare } from '../comparison.ts';
import { readVatForm, vatReturnsOf } from '../country/vat-return.ts';
import { check } from '../http.ts';
import { rateOf } from '../load.ts';

const megabytes = 20;

export async function validation(bench: Bench): Promise<Comparison> {
  const form = await readVatForm(bench.schemas);
  const bytes = vatReturnsOf(megabytes * 2 ** 20)(0, 0);
  // The same schemas, whose imports now name files in this folder.
  const folder = join(bench.data, 'xmllint');
  await mkdir(folder, { recursive: true });
  for (const [name, content] of Object.entries({ ...form.schema.files, 'return.xml': bytes })) {
    await writeFile(join(folder, name), content);
  }

  const checker = createDeclarationChecker();
  async function ours(): Promise<void> {
    const { valid, errors, problems } = await checker.check(bytes, [form]);
    check(valid && problems.length === 0, 'a valid return was refused', [...errors, ...problems]);
  }
  const xmllint = () =>
    promisify(execFile)('xmllint', ['--nonet', '--noout', '--schema', form.schema.main, 'return.xml'], { cwd: folder });

  try {
    return await compare(bench, 'MB/s', {
      ours: async (seconds) => megabytes * (await rateOf(ours, { clients: 1, seconds: seconds / 2 })),
      baseline: async (seconds) => megabytes * (await rateOf(xmllint, { clients: 1, seconds: seconds / 2 })),
    });
  } finally {
    await checker.close();
  }
}
