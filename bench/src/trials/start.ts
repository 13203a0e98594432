import { setTimeout as sleep } from 'node:timers/promises';
import type { Bench } from '../bench.ts';
import { median, rounded } from '../statistics.ts';
import { memoryOf } from './memory.ts';

/** From the command to its "ready", on a data folder that is already filled. */
export async function start(bench: Bench): Promise<string[]> {
  await bench.country();
  const [seconds, megabytes]: [number[], number[]] = [[], []];
  for (let round = 0; round < bench.rounds; round++) {
    await bench.stop();
    const country = await bench.country();
    seconds.push(country.readyInSeconds);
    // The workers and consumers join after "ready".
    await sleep(bench.seconds * 1000);
    megabytes.push(memoryOf(country));
  }
  return [`Ready in ${rounded(median(seconds))} s, then idle at ${median(megabytes)} MB.`];
}
