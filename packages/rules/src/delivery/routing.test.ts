import { expect, test } from '@jest/globals';
import { anna, block, consent, firma, grant, power } from '../testing/facts.ts';
import { mayCollect, routeLetter } from './routing.ts';

const letter = { caseId: 'audit', matter: { listedFrom: '2015-12-31' }, partyHasProfile: true, shutOut: 'all' };
const own = consent({ userId: 'anna', caseId: null });
const consenting = { consents: [own] };
const served = { powers: [power()], consents: [own, consent()] };
const elsewhere = { powers: [power({ caseId: 'refund' })], consents: [own, consent({ caseId: 'refund' })] };
const two = { powers: [power({ userId: 'ewa', sequence: 2 }), power()] };
const ewas = consent({ userId: 'ewa' });
const primary = { grants: [grant('appointment')] };

// biome-ignore format: a table
const table = [
  ['§ 6 ust. 1 pkt 1', 'anna', 'portal', 'the owner has consented', anna(consenting)],
  ['§ 6 ust. 1 pkt 1', 'anna', 'paper', 'the owner has not consented', anna()],
  ['§ 6 ust. 1 pkt 1', 'anna', 'paper', 'the owner has no profile', anna(consenting), { partyHasProfile: false }],
  ['§ 6 ust. 1 pkt 1', 'anna', 'paper', 'the owner has no capacity', anna({ ...consenting, capacities: [] })],
  ['§ 6 ust. 1 pkt 1', 'anna', 'portal', 'a power ran out yesterday', anna({ ...served, powers: [power({ lastDay: '2026-06-14' })] })],
  ['§ 6 ust. 1 pkt 2', 'jan', 'portal', 'an attorney has consented', anna({ ...served, consents: [consent()] }), { partyHasProfile: false }],
  ['§ 6 ust. 1 pkt 2', 'jan', 'paper', 'an attorney has not consented', anna({ ...served, ...consenting })],
  ['§ 6 ust. 1 pkt 2', 'jan', 'portal', 'two can, and he is the earlier', anna({ ...two, consents: [ewas, consent()] })],
  ['§ 6 ust. 1 pkt 2', 'ewa', 'portal', 'only the later attorney can', anna({ ...two, consents: [ewas] })],
  ['§ 6 ust. 1 pkt 2', 'jan', 'paper', 'neither attorney can', anna(two)],
  ['§ 6 ust. 1 pkt 2', 'ewa', 'paper', 'the party named her', anna({ ...two, consents: [consent()], namedAttorneys: [ewas] })],
  ['§ 6 ust. 2', 'anna', 'paper', 'an attorney is served in another case', anna(elsewhere)],
  ['§ 6 ust. 1 pkt 1', 'anna', 'portal', 'the operator narrowed § 6 ust. 2', anna(elsewhere), { shutOut: 'case' }],
  ['§ 6 ust. 1 pkt 1', 'anna', 'portal', 'that attorney has not consented', anna({ ...elsewhere, ...consenting })],
  ['§ 8 pkt 2', 'jan', 'portal', 'the attorney is the primary user', firma({ ...served, ...primary })],
  ['§ 8 pkt 2', 'jan', 'paper', 'the attorney is a secondary user', firma({ ...served, grants: [grant('share')] })],
  ['§ 8 pkt 2', 'firma', 'paper', 'an entity has no attorney', firma(primary)],
  ['§ 9 ust. 2 pkt 2', 'jan', 'paper', 'the party has blocked', anna({ ...served, blocks: [block('anna', 'owner')] })],
  ['§ 10 ust. 2 pkt 3', 'jan', 'paper', 'he has his own block', firma({ ...served, ...primary, blocks: [block('firma', 'own', 'jan')] })],
  ['§ 11', 'jan', 'paper', "the attorney's own account is blocked", anna({ ...served, blocks: [block('jan', 'minister')] })],
  ['§ 12', 'anna', 'paper', 'the matter is unlisted', anna(consenting), { matter: {} }],
].map(([basis, addresseeId, via, when, facts, more]) => ({ basis, addresseeId, via, when, facts, more }));

test.each(table)('$basis: to $addresseeId by $via when $when', ({ basis, addresseeId, via, facts, more }) => {
  expect(routeLetter(facts, { ...letter, ...more })).toMatchObject({ addresseeId, via, decision: { basis } });
});

test('an offer outlives a withdrawn consent and § 6 ust. 2, but not a power or an appointment', () => {
  const collects = (facts, addresseeId) =>
    mayCollect(facts, { addresseeId, asAttorney: addresseeId === 'jan' }, 'audit').allowed;
  expect(collects(anna({ powers: [power()] }), 'jan')).toBe(true);
  expect(collects(anna(elsewhere), 'anna')).toBe(true);
  expect(collects(anna({ consents: [consent()] }), 'jan')).toBe(false);
  expect(collects(firma(served), 'jan')).toBe(false);
});
