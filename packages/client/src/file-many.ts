import { ApiError, type PortalClient, type Schemas } from './client.ts';

interface NamedFile {
  /** One that ends in `.zip` is sent as an archive. */
  name: string;
  body: Blob;
}

export interface FilingResult {
  /** For a file in an archive, `archive.zip/file.xml`. */
  name: string;
  filing?: Schemas['ClientFiling'];
  error?: Error;
}

interface Watch {
  onProgress?(filesDone: number): void;
  /** Hears of each request that fails, and may throw to end the whole run. */
  onError?(error: unknown): void;
}

const atOnce = 4;

const lacksOriginal = ({ error }: FilingResult) => error instanceof ApiError && error.code === 'nothing-to-correct';

/** Files each declaration on the account that it names, and gives the results in order. A file that fails, fails alone. */
export async function fileMany(
  api: PortalClient,
  files: NamedFile[],
  { onProgress, onError }: Watch = {},
): Promise<FilingResult[]> {
  async function send({ name, body }: NamedFile): Promise<FilingResult[]> {
    try {
      if (!/\.zip$/i.test(name)) return [{ name, filing: await api.post('/declarations', { body }) }];
      const { items } = await api.post('/declaration-batches', { body });
      return items.map(({ name: inner, filing, problem }) => ({
        name: `${name}/${inner}`,
        filing,
        error: problem && new ApiError(problem),
      }));
    } catch (error) {
      onError?.(error);
      return [{ name, error: error as Error }];
    }
  }

  const firstResults = new Map<NamedFile, FilingResult[]>();
  const queue = files.values();
  async function lane(): Promise<void> {
    for (const file of queue) {
      firstResults.set(file, await send(file));
      onProgress?.(firstResults.size);
    }
  }
  await Promise.all(Array.from({ length: atOnce }, lane));

  const results: FilingResult[] = [];
  for (const file of files) {
    const first = firstResults.get(file) ?? [];
    // A correction may have been sent before its original. What was filed the first time keeps its first result.
    const second = first.some(lacksOriginal) ? await send(file) : [];
    const retried = (result: FilingResult) => second.find(({ name }) => name === result.name) ?? result;
    results.push(...first.map((result) => (lacksOriginal(result) ? retried(result) : result)));
  }
  return results;
}
