import { expect, test } from '@jest/globals';
import { search } from './search.ts';

const accounts = [
  { name: 'Marek Żuraw', role: 'delegate', holder: { pesel: '90072100034' } },
  { name: 'Łucja Nowak-Gołąb', role: 'attorney' },
  { name: 'Piekarnia Kłos', role: 'primary', holder: { nip: '8567346215' } },
  { name: 'Zenon Nowak', role: 'owner', holder: {} },
];

test.each([
  ['', ['Zenon Nowak', 'Łucja Nowak-Gołąb', 'Marek Żuraw', 'Piekarnia Kłos']],
  [' zuraw  MAREK ', ['Marek Żuraw']],
  ['nowak golab', ['Łucja Nowak-Gołąb']],
  ['PL 856-734-62-15', ['Piekarnia Kłos']],
  ['900721', ['Marek Żuraw']],
  ['undefined', []],
])('searching for "%s"', (typed, names) => {
  expect(search(accounts, typed).map(({ name }) => name)).toEqual(names);
});
