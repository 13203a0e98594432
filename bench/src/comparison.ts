import type { Bench } from './bench.ts';
import { median, rounded } from './statistics.ts';

export interface Comparison {
  ours: number;
  baseline: number;
  /** `ours` over `baseline`. Higher is better. */
  ratio: number;
  unit: string;
}

type Round = (seconds: number) => Promise<number> | number;

/** Warms both sides, then takes turns, so that a machine whose speed drifts is fair to both. Gives the medians. */
export async function compare(
  { rounds, seconds, progress }: Pick<Bench, 'rounds' | 'seconds' | 'progress'>,
  unit: string,
  sides: { ours: Round; baseline: Round },
): Promise<Comparison> {
  const measured: { ours: number; baseline: number }[] = [];
  for (let round = 0; round <= rounds; round++) {
    const [ours, baseline] = [await sides.ours(seconds), await sides.baseline(seconds)];
    progress(`  ${round ? `round ${round}` : 'warm-up'}: ${rounded(ours)} against ${rounded(baseline)} ${unit}`);
    if (round > 0) measured.push({ ours, baseline });
  }
  const ours = median(measured.map((round) => round.ours));
  const baseline = median(measured.map((round) => round.baseline));
  return { ours: rounded(ours), baseline: rounded(baseline), ratio: rounded(ours / baseline), unit };
}
