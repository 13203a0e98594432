import { readdir, readFile, stat } from 'node:fs/promises';
import { basename, join } from 'node:path';
import type { Localised } from '@portal/rules';
import { unzipSync } from 'fflate';

/** Schemas and descriptors by their paths, with forward slashes. */
export type SourceFiles = Map<string, Uint8Array>;

export class UnusableSet extends Error {
  readonly localised: Localised;

  constructor(message: Localised, cause?: unknown) {
    super(message.en, { cause });
    this.localised = message;
  }
}

const maxFiles = 2000;
const maxBytes = 100 * 2 ** 20;

/** Decides on each file before it is read or unpacked. */
function createFilter(): (path: string, size: number) => boolean {
  let [files, bytes] = [0, 0];
  return (path, size) => {
    // macOS puts a hidden `._name` twin of every file in a ZIP.
    if (!/\.(xsd|form\.json)$/i.test(path) || /(^|\/)\._/.test(path)) return false;
    files += 1;
    bytes += size;
    if (files > maxFiles || bytes > maxBytes)
      throw new UnusableSet({
        pl: `Zestaw może mieć ${maxFiles} schematów, razem 100 MB.`,
        en: `A set may hold ${maxFiles} schemas, 100 MB in all.`,
      });
    return true;
  };
}

const withSlashes = (path: string): string => path.replaceAll('\\', '/');

function unzip(zip: Uint8Array): SourceFiles {
  const wanted = createFilter();
  try {
    const files = unzipSync(zip, {
      filter: ({ name, size, originalSize }) => wanted(withSlashes(name), Math.max(size, originalSize)),
    });
    return new Map(Object.entries(files).map(([name, bytes]) => [withSlashes(name), bytes]));
  } catch (cause) {
    if (cause instanceof UnusableSet) throw cause;
    throw new UnusableSet(
      {
        pl: 'To nie jest archiwum ZIP, które da się odczytać. Spakuj pliki XSD do ZIP-a.',
        en: 'This is not a ZIP archive that can be read. Put the XSD files in a ZIP.',
      },
      cause,
    );
  }
}

/** Reads a folder with those below it, a ZIP (by path, or as bytes), or a lone XSD. */
export async function readSourceFiles(source: string | Uint8Array): Promise<SourceFiles> {
  if (typeof source !== 'string') return unzip(source);
  const found = await stat(source).catch(() => undefined);
  if (!found) throw new Error(`There is no folder or ZIP at ${source}.`);
  if (!found.isDirectory()) {
    const bytes = await readFile(source);
    return /\.xsd$/i.test(source) ? new Map([[basename(source), bytes]]) : unzip(bytes);
  }

  const wanted = createFilter();
  const files: SourceFiles = new Map();
  for (const name of (await readdir(source, { recursive: true })).sort()) {
    const entry = await stat(join(source, name)).catch(() => undefined);
    if (entry?.isFile() && wanted(withSlashes(name), entry.size))
      files.set(withSlashes(name), await readFile(join(source, name)));
  }
  return files;
}
