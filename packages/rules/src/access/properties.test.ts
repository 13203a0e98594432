import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { mayCollect, routeLetter } from '../delivery/routing.ts';
import { anna, anyBlock, anyCase, anyFacts, anyMatter, anyUser, firma, jumbled } from '../testing/facts.ts';
import { actions, decideUse } from './use.ts';

const anyUse = fc.record({
  action: fc.constantFrom(...actions),
  userId: anyUser,
  caseId: fc.option(anyCase, { nil: undefined }),
  matter: fc.option(anyMatter, { nil: undefined }),
});
const anyLetter = fc.record({
  caseId: anyCase,
  matter: anyMatter,
  partyHasProfile: fc.boolean(),
  shutOut: fc.constantFrom('all', 'case'),
});
const always = (...args) => fc.assert(fc.property(...args), { numRuns: 1500 });

test('denied by default: a user whom no fact names gets what an account that does not exist would give', () => {
  always(anyFacts, anyUse, (facts, use) => {
    const asStranger = { ...use, userId: 'stranger' };
    const missingAccount = (facts.kind === 'person' ? anna : firma)({ capacities: [] });
    const decision = decideUse(facts, asStranger);
    expect(decision.allowed).toBe(false);
    expect(decision).toEqual(decideUse(missingAccount, asStranger));
    expect(decideUse(facts, { ...use, userId: undefined })).toMatchObject({ allowed: false, basis: '§ 2 ust. 1' });
  });
});

test('order and repeats of facts change nothing', () => {
  const twoWays = anyFacts.chain((facts) => fc.tuple(fc.constant(facts), jumbled(facts)));
  always(twoWays, anyUse, anyLetter, ([facts, same], use, letter) => {
    expect(decideUse(same, use)).toEqual(decideUse(facts, use));
    expect(routeLetter(same, letter)).toEqual(routeLetter(facts, letter));
  });
});

test('adding a block never allows anything', () => {
  let takenAway = 0;
  always(anyFacts, anyBlock, anyUse, anyLetter, (facts, block, use, letter) => {
    const verdicts = (given) => [
      decideUse(given, use).allowed,
      routeLetter(given, letter).via === 'portal',
      mayCollect(given, { addresseeId: use.userId, asAttorney: true }, letter.caseId).allowed,
    ];
    const [before, after] = [verdicts(facts), verdicts({ ...facts, blocks: [...facts.blocks, block] })];
    expect(after.filter((allowed, index) => allowed && !before[index])).toEqual([]);
    if (before[0] && !after[0]) takenAway++;
  });
  expect(takenAway).toBeGreaterThan(10);
});

test('a letter is offered in the portal only to someone who can collect it', () => {
  always(anyFacts, anyLetter, (facts, letter) => {
    const route = routeLetter(facts, letter);
    return route.via === 'paper' || mayCollect(facts, route, letter.caseId).allowed;
  });
});
