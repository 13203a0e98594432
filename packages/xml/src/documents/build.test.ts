import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { element, serialise } from './build.ts';
import { sameXml } from './canonical.ts';
import { withXml } from './parse.ts';

const readBack = (text) =>
  withXml(serialise(element('a', { b: text, c: undefined }, text, undefined)), ({ document: { root } }) => [
    root.attr('b').value,
    root.content,
  ]);

test('any text stays text, in an element and in an attribute', () => {
  const text = fc.string({ unit: fc.constantFrom(...'<>&"\'\r\n\t ]ż😀a;#') });
  fc.assert(
    fc.property(text, (one) => readBack(one).every((read) => read === one)),
    { seed: 1 },
  );
});

test('characters that XML cannot hold are replaced', () => {
  expect(readBack('a\0\uD800\uFFFF')[1]).toBe('a\uFFFD\uFFFD\uFFFD');
});

test.each([
  ['<a x="1" y="2"/>', "\uFEFF<?xml version='1.0'?>\r\n<a y='2' x='1'></a>", true],
  ['<a>1</a>', '<a>2</a>', false],
  ['<a xmlns="urn:1"/>', '<a xmlns="urn:2"/>', false],
  ['text', 'text', false],
])('%j and %j are the same document: %s', (a, b, same) => {
  expect(sameXml(Buffer.from(a), Buffer.from(b))).toBe(same);
});
