import { expect, test } from '@jest/globals';
import { changesBetween } from './changes.ts';
import { outlineDeclaration } from './outline.ts';

const rows = (...given) =>
  given.map(([name, sum], index) => `<W><LpWiersza>${index + 1}</LpWiersza><N>${name}</N><K>${sum}</K></W>`).join('');
const [a, b, c] = [
  ['a', 1],
  ['b', 2],
  ['c', 3],
];

test.each([
  [
    'a changed, an added and a removed field',
    '<A>1</A><B>2</B>',
    '<A>5</A><C>3</C>',
    [
      ['A', '1', '5'],
      ['C', null, '3'],
      ['B', '2', null],
    ],
  ],
  ['rows in another order', rows(a, b, c), rows(c, a, b), []],
  [
    'a row put in first, and a sum changed below it',
    rows(a, b),
    rows(c, a, ['b', 9]),
    [
      ['W/N', null, 'c'],
      ['W/K', null, '3'],
      ['W[3]/K', '2', '9'],
    ],
  ],
  [
    'one of two equal rows taken out',
    rows(a, a, b),
    rows(a, b),
    [
      ['W[2]/N', 'a', null],
      ['W[2]/K', '1', null],
    ],
  ],
  [
    'an empty element that gains a child',
    '<A/>',
    '<A><B>1</B></A>',
    [
      ['A', '', null],
      ['A/B', null, '1'],
    ],
  ],
])('%s', (_, before, after, expected) => {
  const outline = (xml) => outlineDeclaration(Buffer.from(`<R>${xml}</R>`));
  expect(changesBetween(outline(before), outline(after)).map(Object.values)).toEqual(expected);
});
