import { unescape as unescapeUri } from 'node:querystring';

/** The last step of an address, decoded first so that `%2F` cannot hide a path. */
export function fileName(uri: string): string {
  return unescapeUri(uri).split(/[/\\]/).at(-1) ?? '';
}
