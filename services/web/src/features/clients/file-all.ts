import { ApiError, type Schemas } from '@portal/client';
import type { FileWithPath } from 'file-selector';
import { api } from '../../kit/index.ts';

export interface Outcome {
  name: string;
  filing?: Schemas['ClientFiling'];
  error?: Error;
}

const atOnce = 3;

export const nameOf = ({ path, name }: FileWithPath): string => (path ?? name).replace(/^\.?\//, '');

async function send(body: FileWithPath): Promise<Outcome[]> {
  const name = nameOf(body);
  try {
    if (!/\.zip$/i.test(name)) return [{ name, filing: await api.post('/declarations', { body }) }];
    const { items } = await api.post('/declaration-batches', { body });
    return items.map(({ name: inner, filing, problem }) => ({
      name: `${name}/${inner}`,
      filing,
      error: problem && new ApiError(problem),
    }));
  } catch (error) {
    return [{ name, error: error as Error }];
  }
}

const lacksOriginal = ({ error }: Outcome) => error instanceof ApiError && error.code === 'nothing-to-correct';

/** A file that fails, even by a lost connection, fails alone. */
export async function fileAll(files: FileWithPath[], onProgress: (done: number) => void): Promise<Outcome[]> {
  const byFile = new Map<FileWithPath, Outcome[]>();
  const queue = files.values();
  async function lane(): Promise<void> {
    for (const file of queue) onProgress(byFile.set(file, await send(file)).size);
  }
  await Promise.all(Array.from({ length: atOnce }, lane));

  // A correction may have been sent before its original.
  for (const [file, first] of byFile) {
    if (!first.some(lacksOriginal)) continue;
    const second = await send(file);
    const retried = (outcome: Outcome) => second.find(({ name }) => name === outcome.name) ?? outcome;
    byFile.set(
      file,
      first.map((outcome) => (lacksOriginal(outcome) ? retried(outcome) : outcome)),
    );
  }
  return files.flatMap((file) => byFile.get(file) ?? []);
}
