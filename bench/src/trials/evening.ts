import { setTimeout as sleep } from 'node:timers/promises';
import type { Bench } from '../bench.ts';
import { checkNothingLost, countFrom, doing, filedSoFar, filings, importVatForm, reads } from '../country/uses.ts';
import { atRate } from '../load.ts';
import { percentile, rounded } from '../statistics.ts';
import { watchMemory } from './memory.ts';

const spread = (latencies: number[]) =>
  `p50 ${rounded(percentile(latencies, 0.5))} ms, p99 ${rounded(percentile(latencies, 0.99))} ms`;

/** A steady 150 filings and 300 reads a second: alone, and then beside one upload of 100 MB. */
export async function evening(bench: Bench): Promise<string[]> {
  const country = await bench.country();
  await importVatForm(country, bench.schemas);
  const turns = countFrom(await filedSoFar(country));
  const [file, read] = [doing(country.http, filings(country, 6144, turns)), doing(country.http, reads(country))];

  async function steadyUntil(end: Promise<unknown>): Promise<string> {
    const both = Promise.all([atRate(file, 150, end), atRate(read, 300, end), end]);
    const { result, samples } = await watchMemory(country, both);
    const endedAt = performance.now();
    await country.settle();
    const behind = `${rounded((performance.now() - endedAt) / 1000)} s behind at the end`;
    return `filings ${spread(result[0])}; reads ${spread(result[1])}; at most ${Math.max(...samples)} MB; ${behind}.`;
  }

  await steadyUntil(sleep(2 * bench.seconds * 1000));
  const alone = await steadyUntil(sleep(2 * bench.rounds * bench.seconds * 1000));

  const huge = filings(country, 99.9 * 2 ** 20, turns)();
  const startedAt = performance.now();
  const upload = doing(country.http, () => huge)().then(() => (performance.now() - startedAt) / 1000);
  const beside = await steadyUntil(upload);

  await checkNothingLost(country, turns());
  return [`Steady: ${alone}`, `During a 100 MB upload, filed in ${rounded(await upload)} s: ${beside}`];
}
