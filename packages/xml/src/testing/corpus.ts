import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** Other people's files, kept beside the checkout. */
export const corpusPath = (path) => fileURLToPath(new URL(`../../../../../shared/corpus/${path}`, import.meta.url));
export const corpusFile = (path) => readFileSync(corpusPath(path));
export const manifest = (folder) => JSON.parse(corpusFile(`${folder}/manifest.json`).toString());
