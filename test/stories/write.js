import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { generateStory } from './generate.js';

/** Writes a story into `folder` as YAML, one step a line, and gives the file's path. */
export function writeStory(folder, options) {
  const { steps, ...head } = generateStory(options);
  const lines = [
    ...Object.entries(head).map(([key, value]) => `${key}: ${JSON.stringify(value)}`),
    'steps:',
    ...steps.map((step, index) => `  - ${JSON.stringify(step)} # ${index + 1}`),
  ];
  const path = join(folder, `story-${options.seed}${options.time ? '-in-time' : ''}.yaml`);
  writeFileSync(path, `${lines.join('\n')}\n`);
  return path;
}
