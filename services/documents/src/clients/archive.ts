import { buffer } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { problem } from '@portal/platform';
import yauzl from 'yauzl';
import { clientsProblem } from './problems.ts';

export interface ArchivedFile {
  name: string;
  /** Fails if the file is larger than the archive said. */
  read(): Promise<Buffer>;
}

const [maxFiles, maxTotalMb, megabyte] = [2000, 500, 2 ** 20];

const unreadable = (cause: unknown) => Promise.reject(clientsProblem('unreadable-archive', { cause }));

/** Folders, and what macOS and Windows leave in them. */
const isClutter = (name: string) => /\/$|(^|\/)(\.|__MACOSX\/|Thumbs\.db$|desktop\.ini$)/i.test(name);

function tooLarge(maxFileMb: number): Error {
  return problem('too-large', {
    detail: {
      pl: `Archiwum może mieć do ${maxFiles} plików, każdy do ${maxFileMb} MB, razem do ${maxTotalMb} MB po rozpakowaniu.`,
      en: `An archive may hold ${maxFiles} files, each up to ${maxFileMb} MB, and ${maxTotalMb} MB in all once unpacked.`,
    },
  });
}

/** Judges an archive by its directory alone, so that one which would expand past the limits costs nothing. */
export async function listArchive(bytes: Buffer, maxFileMb: number): Promise<ArchivedFile[]> {
  const zip = await promisify<Buffer, yauzl.Options, yauzl.ZipFile>(yauzl.fromBuffer)(bytes, {
    lazyEntries: true,
  }).catch(unreadable);
  // Three times the limit leaves room for clutter.
  if (zip.entryCount > 3 * maxFiles) throw tooLarge(maxFileMb);
  const entries: yauzl.Entry[] = [];
  await new Promise((resolve, reject) => {
    zip.on('entry', (entry) => entries.push(entry) && zip.readEntry());
    zip.on('end', resolve).on('error', reject).readEntry();
  }).catch(unreadable);

  const files = entries.filter(({ fileName }) => !isClutter(fileName));
  const sizes = files.map(({ uncompressedSize }) => uncompressedSize / megabyte);
  if (files.length > maxFiles || Math.max(...sizes) > maxFileMb || sizes.reduce((a, b) => a + b, 0) > maxTotalMb)
    throw tooLarge(maxFileMb);

  const open = promisify<yauzl.Entry, NodeJS.ReadableStream>(zip.openReadStream.bind(zip));
  return files
    .map((entry) => ({ name: entry.fileName, read: () => open(entry).then(buffer).catch(unreadable) }))
    .sort((a, b) => a.name.localeCompare(b.name, 'pl', { numeric: true }));
}
