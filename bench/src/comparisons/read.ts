import { withBareServer } from '../baselines/bare.ts';
import type { Bench } from '../bench.ts';
import { type Comparison, compare } from '../comparison.ts';
import type { Country } from '../country/country.ts';
import { doing, reads } from '../country/uses.ts';
import { check } from '../http.ts';
import { flatOut, rateOf } from '../load.ts';
import { percentile } from '../statistics.ts';

const clients = 64;

const auditedReads = ({ count }: Country) => count("audit.records WHERE name = 'accountRead'");

export async function read(bench: Bench): Promise<Comparison> {
  const country = await bench.country();
  const next = reads(country);
  let expected = await auditedReads(country);
  const audited = doing(country.http, () => {
    expected++;
    return next();
  });

  const result = await withBareServer(country, (bare) =>
    compare(bench, 'reads/s', {
      ours: (seconds) => rateOf(audited, { clients, seconds }, country.settle),
      baseline: (seconds) => rateOf(doing(bare, next), { clients, seconds }),
    }),
  );
  const recorded = await auditedReads(country);
  check(recorded === expected, `${expected} reads were made, but the audit trail has`, recorded);
  return result;
}

/** The same load as `read`, on two portals. The smaller one's p99 is `ours`. */
export async function growth(bench: Bench): Promise<Comparison> {
  const p99On = (country: Country) => async (seconds: number) => {
    const latencies = await flatOut(doing(country.http, reads(country)), { clients, seconds });
    await country.settle();
    return percentile(latencies, 0.99);
  };
  const large = await bench.open(bench.accounts * 10);
  try {
    // Both start afresh, so that neither has the other measures' warmth or leavings.
    await bench.stop();
    return await compare(bench, 'ms', { ours: p99On(await bench.country()), baseline: p99On(large) });
  } finally {
    await large.stop();
  }
}
