import { expect, test } from '@jest/globals';
import { byLocalNames, select, withXml } from './parse.ts';
import { elementsAt, textAt } from './tree.ts';

const file = Buffer.from(`<r xmlns:p="urn:p"><?A no?>
  <A><B>1</B><p:Bb>2</p:Bb></A> text <p:A><Żółć>3</Żółć><B> 4<!-- c -->5<i>6</i></B></p:A><C/><B>7</B>
</r>`);

test.each(['A', 'A/B', '*/B', 'A/*', '*/Żółć', 'C', 'B|A/B', 'A/B|*/B|A', 'A/B/i', 'D'])(
  '%s finds what XPath finds, in the same order',
  (path) =>
    withXml(file, ({ document: { root } }) => {
      const expected = select(root, byLocalNames(path)).map(({ content }) => content);
      expect(elementsAt(root, path).map(({ content }) => content)).toEqual(expected);
      expect(textAt(root, path)).toBe(expected[0]?.trim() || undefined);
    }),
);

test("a tree is read after libxml2's memory has grown", () => {
  const large = Buffer.from(`<r>${'<a/>'.repeat(500_000)}<b>end</b></r>`);
  expect(withXml(large, ({ document }) => textAt(document.root, 'b'))).toBe('end');
});
