import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from '@jest/globals';
import { formatsFor } from './formats.ts';
import { pluralEn, pluralPl } from './messages.ts';

const source = fileURLToPath(new URL('..', import.meta.url));
const files = readdirSync(source, { recursive: true }).filter((path) => /^(?!i18n).*messages\.ts$/.test(path));

function faultsIn(entry, path) {
  if (typeof entry !== 'object') return [`${path} is in no language`];
  if (!('pl' in entry || 'en' in entry)) {
    return Object.entries(entry).flatMap(([name, inner]) => faultsIn(inner, `${path}.${name}`));
  }
  const { pl, en } = entry;
  if (!pl || !en) return [`${path} lacks ${pl ? 'English' : 'Polish'}`];
  const alike = typeof pl === typeof en && (typeof pl === 'string' || pl.length === en.length);
  return alike ? [] : [`${path} takes different values in each language`];
}

test.each(files)('%s has every message in both languages', async (file) => {
  const exported = Object.entries(await import(source + file));
  expect(exported).not.toEqual([]);
  expect(exported.flatMap(([name, messages]) => faultsIn(messages, name))).toEqual([]);
});

test('a message that lacks a language, or a value, is found', () => {
  const messages = { group: { a: { pl: 'Tak' } }, b: { pl: (n) => `${n}`, en: () => 'some' }, c: 'Tak' };
  expect(faultsIn(messages, 'm')).toEqual([
    'm.group.a lacks English',
    'm.b takes different values in each language',
    'm.c is in no language',
  ]);
});

const plain = (text) => text.replaceAll('\u00a0', ' ');

test('plurals follow each language', () => {
  const polish = [0, 1, 2, 5, 12, 22, 112].map((count) => plain(pluralPl(count, 'konto', 'konta', 'kont')));
  expect(polish).toEqual(['0 kont', '1 konto', '2 konta', '5 kont', '12 kont', '22 konta', '112 kont']);
  expect([1, 1000].map((count) => plain(pluralEn(count, 'account')))).toEqual(['1 account', '1,000 accounts']);
});

test("dates are Warsaw's, and amounts are written as each language writes them", () => {
  const [pl, en] = [formatsFor('pl'), formatsFor('en')];
  expect([pl.day('2026-03-01'), en.day('2026-06-30T22:30:00Z')]).toEqual(['1 marca 2026', '1 July 2026']);
  expect([pl.money(123450), en.money(123450), pl.zloty(1234)].map(plain)).toEqual([
    '1 234,50 zł',
    '1,234.50 zł',
    '1 234 zł',
  ]);
});

test("a declaration's period reads as people say it, and an odd one as it was filed", () => {
  const periods = ['2026', '2026-Q2', '2026-01', '2026-01-31', '2026-13'].map(formatsFor('pl').period);
  expect(periods).toEqual(['2026', '2. kwartał 2026', 'styczeń 2026', '31 stycznia 2026', '2026-13']);
});
