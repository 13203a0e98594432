// What the commands that read a user's file have in common.
import { readFile, stat } from 'node:fs/promises';
import { languages } from '@portal/rules';
import { Option } from 'commander';

export function languageOption(): Option {
  return new Option('--lang <language>', 'the language of the messages').choices(languages).default('en');
}

/** Reads no more than the limit allows: of a larger file, nothing. */
export async function readInput(file: string, maxBytes: number): Promise<Buffer | 'too-large'> {
  const found = await stat(file).catch(() => undefined);
  if (!found) throw new Error(`There is no file at ${file}.`);
  if (found.isDirectory()) throw new Error(`${file} is a folder. Name one file.`);
  return found.size > maxBytes ? 'too-large' : readFile(file);
}

/** Prints the lines that are there. Text from a file must not steer the terminal. */
export function print(lines: (string | false | null | undefined)[]): void {
  console.log(
    lines
      .filter(Boolean)
      .join('\n')
      .replace(/[^\P{Cc}\n\t]/gu, '\uFFFD'),
  );
}
