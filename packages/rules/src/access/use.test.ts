import { expect, test } from '@jest/globals';
import { anna, block, consent, firma, grant, power, signing, today } from '../testing/facts.ts';
import { bases } from './decision.ts';
import { decideUse } from './use.ts';

const shared = { grants: [grant('share')] };
const primary = { grants: [grant('appointment')] };
const upl = { powers: [signing('UPL-1')] };
const attorney = { powers: [power()] };
const served = { ...attorney, consents: [consent()] };
const only = (...capacities) => ({ capacities });
const blocked = (...blocks) => ({ blocks });
const unlisted = { matter: {} };
const [yes, no] = [true, false];

// biome-ignore format: a table
const table = [
  ['§ 2 ust. 1', no, 'nobody is signed in', anna(), undefined, 'view'],

  ['§ 3 ust. 1', yes, 'a collector views their own account', anna(only('collector')), 'anna', 'view'],
  ['§ 3 ust. 1', no, 'an owner has no capacity', anna(only()), 'anna', 'view'],
  ['§ 3 ust. 2', no, 'a stranger views', anna(), 'jan', 'view'],
  ['§ 3 ust. 2', no, 'a delegate views a holder with no capacity', anna({ ...shared, ...only() }), 'jan', 'view'],
  ['§ 3 ust. 2', no, 'powers stand without a grant', anna({ powers: [signing('UPL-1'), power()] }), 'jan', 'view'],
  ['§ 3 ust. 2', no, 'a grant is past its last day', anna({ grants: [grant('share', { lastDay: '2026-06-14' })] }), 'jan', 'view'],
  ['§ 3 ust. 2', no, 'a delegate passes access on', anna(shared), 'jan', 'manage'],
  ['§ 3 ust. 2', yes, 'an owner with no capacity shares', anna(only()), 'anna', 'manage'],
  ['§ 3 ust. 2 pkt 1', yes, 'access was asked for', anna({ grants: [grant('request')] }), 'jan', 'view'],
  ['§ 3 ust. 2 pkt 2', yes, 'a share is on its last day', anna({ grants: [grant('share', { lastDay: today })] }), 'jan', 'view'],

  ['§ 4 pkt 1', yes, 'a payer files', anna(only('payer')), 'anna', 'file'],
  ['§ 4 pkt 1', no, 'a collector files', anna(only('collector')), 'anna', 'file'],
  ['§ 4 pkt 2', yes, 'a delegate has a UPL-1', anna({ ...shared, ...upl }), 'jan', 'file'],
  ['§ 4 pkt 2', yes, 'a delegate has a ZAS-E', anna({ ...shared, powers: [signing('ZAS-E')] }), 'jan', 'file'],
  ['§ 4 pkt 2', no, 'a UPL-1 stands without a grant', anna(upl), 'jan', 'file'],
  ['§ 4 pkt 2', no, 'a delegate has only a case power', anna({ ...shared, ...attorney }), 'jan', 'file'],
  ['§ 4 pkt 2', no, 'a UPL-1 starts tomorrow', anna({ ...shared, powers: [signing('UPL-1', { firstDay: '2026-06-16' })] }), 'jan', 'file'],
  ['§ 4 pkt 2', no, 'a delegate files for a collector', anna({ ...shared, ...upl, ...only('collector') }), 'jan', 'file'],

  ['§ 5 pkt 1', yes, 'an owner petitions with no case', anna(only('collector')), 'anna', 'petition', { caseId: undefined }],
  ['§ 5 pkt 1', no, 'an owner with no capacity petitions', anna(only()), 'anna', 'petition'],
  ['§ 5 pkt 2', yes, 'an attorney has no grant', anna(attorney), 'jan', 'petition'],
  ['§ 5 pkt 2', yes, 'an attorney follows their case', anna(attorney), 'jan', 'follow-case'],
  ['§ 5 pkt 2', no, 'an attorney petitions in another case', anna(attorney), 'jan', 'petition', { caseId: 'refund' }],
  ['§ 5 pkt 2', no, 'an attorney petitions with no case', anna(attorney), 'jan', 'petition', { caseId: undefined }],
  ['§ 5 pkt 2', no, 'a delegate with a UPL-1 petitions', anna({ ...shared, ...upl }), 'jan', 'petition'],

  ['§ 7', no, 'a representative views', firma({ representatives: ['jan'] }), 'jan', 'view'],
  ['§ 7', no, 'the entity has no capacity', firma({ ...primary, ...only() }), 'jan', 'view'],
  ['§ 7 ust. 1', yes, 'the primary user views', firma(primary), 'jan', 'view'],
  ['§ 7 ust. 3', yes, 'the primary user shares', firma(primary), 'jan', 'manage'],
  ['§ 7 ust. 3', no, 'a secondary user shares', firma(shared), 'jan', 'manage'],
  ['§ 7 ust. 3 pkt 1', yes, 'the account was shared', firma(shared), 'jan', 'view'],
  ['§ 7 ust. 3 pkt 2', yes, 'the account was asked for', firma({ grants: [grant('request')] }), 'jan', 'view'],

  ['§ 8 pkt 1', yes, 'the primary user has a UPL-1', firma({ ...primary, ...upl }), 'jan', 'file'],
  ['§ 8 pkt 1', no, 'the primary user has no power', firma(primary), 'jan', 'file'],
  ['§ 8 pkt 1', no, 'a secondary user has a UPL-1', firma({ ...shared, ...upl }), 'jan', 'file'],
  ['§ 8 pkt 1', no, 'the entity is only a collector', firma({ ...primary, ...upl, ...only('collector') }), 'jan', 'file'],
  ['§ 8 pkt 2', yes, 'the primary user has a power and a consent', firma({ ...primary, ...served }), 'jan', 'petition'],
  ['§ 8 pkt 2', no, 'the consent is missing', firma({ ...primary, ...attorney }), 'jan', 'petition'],
  ['§ 8 pkt 2', no, 'the power is missing', firma({ ...primary, consents: [consent()] }), 'jan', 'petition'],
  ['§ 8 pkt 2', no, 'a secondary user has both', firma({ ...shared, ...served }), 'jan', 'petition'],

  ['§ 9 ust. 1', yes, 'an owner blocks beside the minister', anna(blocked(block('anna', 'minister'))), 'anna', 'block'],
  ['§ 9 ust. 1', no, 'a delegate blocks', anna(shared), 'jan', 'block'],
  ['§ 9 ust. 2 pkt 1', no, 'a barred user views elsewhere', firma({ ...primary, ...blocked(block('jan', 'owner')) }), 'jan', 'view'],
  ['§ 9 ust. 2 pkt 2', no, 'the owner has blocked', anna({ ...shared, ...blocked(block('anna', 'owner')) }), 'jan', 'view'],
  ['§ 3 ust. 2', no, 'a stranger views a blocked account', anna(blocked(block('anna', 'owner'))), 'jan', 'view'],

  ['§ 10 ust. 1', yes, 'a representative blocks', firma({ representatives: ['jan'] }), 'jan', 'block'],
  ['§ 10 ust. 1', no, 'an attorney blocks', firma(served), 'jan', 'block'],
  ['§ 10 ust. 2 pkt 1', no, 'both have blocked', firma({ ...shared, ...blocked(block('firma', 'primary'), block('firma', 'representative')) }), 'jan', 'view'],
  ['§ 10 ust. 2 pkt 2', no, 'the primary user has blocked too', firma({ ...shared, ...blocked(block('firma', 'own', 'jan'), block('firma', 'primary')) }), 'jan', 'view'],
  ['§ 10 ust. 2 pkt 3', no, 'an own block follows a user into another role', firma({ ...primary, ...blocked(block('firma', 'own', 'jan')) }), 'jan', 'manage'],
  ['§ 7 ust. 1', yes, "the own block is someone else's", firma({ ...primary, ...blocked(block('firma', 'own', 'ewa')) }), 'jan', 'view'],

  ['§ 11', no, 'the minister and the owner have blocked', anna({ ...shared, ...blocked(block('anna', 'owner'), block('anna', 'minister')) }), 'jan', 'view'],
  ['§ 11', no, 'the matter is unlisted too', anna(blocked(block('anna', 'minister'))), 'anna', 'file', unlisted],
  ['§ 7 ust. 1', yes, "the minister blocked only the user's own account", firma({ ...primary, ...blocked(block('jan', 'minister')) }), 'jan', 'view'],

  ['§ 12', no, 'the matter is unlisted', anna(), 'anna', 'petition', unlisted],
  ['§ 12', no, 'the matter is listed from tomorrow', anna(), 'anna', 'file', { matter: { listedFrom: '2026-06-16' } }],
  ['§ 4 pkt 1', yes, 'the matter is listed from today', anna(), 'anna', 'file', { matter: { listedFrom: today } }],
].map(([basis, allowed, when, facts, userId, action, more]) => ({ basis, allowed, when, facts, use: { userId, action, caseId: 'audit', ...more } }));

test.each(table)('$basis: allowed is $allowed when $when', ({ facts, use, basis, allowed }) => {
  const decision = decideUse(facts, use);
  expect(decision).toMatchObject({ allowed, basis });
  expect(decision.missing.length === 0).toBe(allowed);
});

test('the table has every provision but those of delivery, and the one that the database keeps', () => {
  const untested = bases.filter((basis) => !table.some((row) => row.basis === basis));
  expect(untested).toEqual(['§ 6 ust. 1 pkt 1', '§ 6 ust. 1 pkt 2', '§ 6 ust. 2', '§ 7 ust. 2']);
});

test('a refusal lists all that the user lacks', () => {
  const { missing } = decideUse(firma(), { action: 'petition', userId: 'jan', caseId: 'audit' });
  expect(missing).toEqual(['primaryUser', 'casePower', 'deliveryConsent']);
});
