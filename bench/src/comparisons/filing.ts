import { withBareServer } from '../baselines/bare.ts';
import type { Bench } from '../bench.ts';
import { type Comparison, compare } from '../comparison.ts';
import { checkNothingLost, countFrom, doing, filedSoFar, filings, importVatForm } from '../country/uses.ts';
import { rateOf } from '../load.ts';

const clients = 64;

export async function filing(bench: Bench): Promise<Comparison> {
  const country = await bench.country();
  await importVatForm(country, bench.schemas);
  const turns = countFrom(await filedSoFar(country));
  const ours = doing(country.http, filings(country, 6144, turns));

  const result = await withBareServer(country, (bare) => {
    const baseline = doing(bare, filings(country, 6144, countFrom(0)));
    return compare(bench, 'filings/s', {
      ours: (seconds) => rateOf(ours, { clients, seconds }, country.settle),
      baseline: (seconds) => rateOf(baseline, { clients, seconds }),
    });
  });
  await checkNothingLost(country, turns());
  return result;
}
