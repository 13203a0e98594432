import { type AccountFacts, capacities, type Dated, decideUse, type Use, type WarsawDay } from '@portal/rules';
import { askCedar, inCedar } from '../baselines/cedar.ts';
import type { Bench } from '../bench.ts';
import { type Comparison, compare } from '../comparison.ts';
import { check } from '../http.ts';

const [yesterday, today, tomorrow] = ['2026-06-14', '2026-06-15', '2026-06-16'] as WarsawDay[];
const spans: Dated[] = [{}, { lastDay: today }, { lastDay: yesterday }, { firstDay: today }, { firstDay: tomorrow }];

const subsets = <T>(items: readonly T[]): T[][] =>
  Array.from({ length: 2 ** items.length }, (_, chosen) => items.filter((_item, place) => chosen & (1 << place)));

/** Every mix of capacities, grant and power, asked about by the owner, the grantee and a stranger. */
function everyCase(): { facts: AccountFacts; use: Use & { userId: string } }[] {
  const grants = (['request', 'share'] as const).flatMap((origin) =>
    spans.map((span) => [{ userId: 'delegate', origin, ...span }]),
  );
  const powers = (['UPL-1', 'ZAS-E', 'case'] as const).flatMap((kind) =>
    spans.map((span) => [{ userId: 'delegate', kind, sequence: 1, ...span }]),
  );
  const account = {
    today,
    accountId: 'owner',
    kind: 'person',
    representatives: [],
    consents: [],
    namedAttorneys: [],
    blocks: [],
  };
  const accounts = subsets(capacities).flatMap((held) =>
    [[], ...grants].flatMap((granted) =>
      [[], ...powers].map(
        (empowered) => ({ ...account, capacities: held, grants: granted, powers: empowered }) as AccountFacts,
      ),
    ),
  );
  const uses = ['owner', 'delegate', 'stranger'].flatMap((userId) =>
    (['view', 'file'] as const).map((action) => ({ userId, action })),
  );
  return accounts.flatMap((facts) => uses.map((use) => ({ facts, use })));
}

/** Decisions a second, over whole passes through the inputs. */
function rateOver<Input>(
  inputs: Input[],
  expected: unknown[],
  decide: (input: Input) => unknown,
  seconds: number,
): number {
  const startedAt = performance.now();
  for (let passes = 1; ; passes++) {
    const differs = inputs.findIndex((input, index) => decide(input) !== expected[index]);
    check(differs === -1, 'the rules and Cedar differ on', inputs[differs]);
    const elapsed = (performance.now() - startedAt) / 1000;
    if (elapsed >= seconds) return (passes * inputs.length) / elapsed;
  }
}

export function decision(bench: Bench): Promise<Comparison> {
  const cases = everyCase();
  const questions = cases.map(({ facts, use }) => inCedar(facts, use.userId, use.action));
  const askRules = ({ facts, use }: (typeof cases)[number]) => {
    const { allowed, basis } = decideUse(facts, use);
    return allowed ? basis : undefined;
  };
  // Each side is held to the other's answers.
  const [byRules, byCedar] = [cases.map(askRules), questions.map(askCedar)];
  return compare(bench, 'decisions/s', {
    ours: (seconds) => rateOver(cases, byCedar, askRules, seconds / 4),
    baseline: (seconds) => rateOver(questions, byRules, askCedar, seconds / 4),
  });
}
