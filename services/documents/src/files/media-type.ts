import { fileTypeFromBuffer } from 'file-type';

const takenExtensions = new Set([
  'pdf',
  'jpg',
  'png',
  'tif',
  'heic',
  'webp',
  'docx',
  'xlsx',
  'odt',
  'ods',
  'rtf',
  'xml',
]);

function isText(bytes: Uint8Array): boolean {
  const isUtf16 = ['fffe', 'feff'].includes(Buffer.from(bytes.subarray(0, 2)).toString('hex'));
  const isControl = (byte: number) => byte < 9 || (byte > 13 && byte < 26);
  return isUtf16 || !bytes.subarray(0, 8192).some(isControl);
}

/** Told from the content, never from the name. Undefined for a type that the portal does not take. */
export async function mediaTypeOf(bytes: Uint8Array): Promise<{ mediaType: string; extension: string } | undefined> {
  const type = await fileTypeFromBuffer(bytes).catch(() => undefined);
  if (type && takenExtensions.has(type.ext)) return { mediaType: type.mime, extension: type.ext };
  return isText(bytes) ? { mediaType: 'text/plain', extension: 'txt' } : undefined;
}

const otherSpellings: Record<string, string[]> = {
  jpg: ['jpeg'],
  tif: ['tiff'],
  txt: ['csv', 'xml', 'xades', 'sta'],
  xml: ['xades'],
};

/** Without any path, and with an extension that fits the content, so that a download never opens as something else. */
export function safeName(given: string, extension: string): string {
  const name =
    (given.split(/[\\/]/).at(-1) ?? '')
      .replace(/[\p{Cc}\p{Cf}\p{Cs}]/gu, '')
      .trim()
      .slice(0, 200)
      .toWellFormed() || 'plik';
  const fits = [extension, ...(otherSpellings[extension] ?? [])].some((known) =>
    name.toLowerCase().endsWith(`.${known}`),
  );
  return fits ? name : `${name}.${extension}`;
}
