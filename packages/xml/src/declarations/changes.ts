import type { Outline } from './outline.ts';

/** A field that was added has no `before`, and one that was removed no `after`. */
export interface Change {
  path: string;
  before: string | null;
  after: string | null;
}

/** A field, with the steps of its path that lie below the element in hand. */
type Leaf = Outline['fields'][number] & { steps: string[] };
type Element = Leaf[];

/** How far to look for the row that a changed one used to be. */
const lookAhead = 20;

/** Rows are numbered afresh when one is added, which changes nothing that they say. */
const isRowNumber = ({ steps }: Leaf): boolean => /^Lp[A-Z]/.test(steps.at(-1) ?? '');

function childrenByName(element: Element): Map<string, Element[]> {
  const children = new Map<string, Element[]>();
  let last: string | undefined;
  for (const {
    steps: [step = '', ...steps],
    ...leaf
  } of element) {
    const name = step.replace(/\[\d+\]$/, '');
    const namesakes = children.get(name) ?? [];
    if (step !== last) namesakes.push([]);
    namesakes.at(-1)?.push({ ...leaf, steps });
    children.set(name, namesakes);
    last = step;
  }
  return children;
}

const contentOf = (row: Element): string[] => row.map(({ steps, value }) => `${steps.join('/')}=${value}`);

function without(rows: Element[], others: Element[]): Element[] {
  const key = (row: Element) => JSON.stringify(contentOf(row));
  const left = new Map<string, number>();
  for (const other of others.map(key)) left.set(other, (left.get(other) ?? 0) + 1);
  return rows.filter((row) => {
    const count = left.get(key(row)) ?? 0;
    left.set(key(row), count - 1);
    return count <= 0;
  });
}

/** Rows that stand in both files drop out, wherever they stand. Each of the rest goes with the one most like it. */
function pairRows(before: Element[], after: Element[]): [Element, Element][] {
  if (before.length <= 1 && after.length <= 1) return [[before[0] ?? [], after[0] ?? []]];
  const gone = without(before, after);
  const pairs = without(after, before).map((row): [Element, Element] => {
    const content = new Set(contentOf(row));
    const shared = gone.slice(0, lookAhead).map((old) => contentOf(old).filter((cell) => content.has(cell)).length);
    const most = Math.max(0, ...shared);
    return [(most * 2 >= row.length && gone.splice(shared.indexOf(most), 1)[0]) || [], row];
  });
  return [...pairs, ...gone.map((row): [Element, Element] => [row, []])];
}

function compare(before: Element, after: Element): Change[] {
  const [old, now] = [before, after].map((element) => element.find(({ steps }) => steps.length === 0));
  const leaf = now ?? old;
  const own =
    leaf && old?.value !== now?.value
      ? [{ path: leaf.path, before: old?.value ?? null, after: now?.value ?? null }]
      : [];
  const [was, is] = [childrenByName(old ? [] : before), childrenByName(now ? [] : after)];
  const below = [...new Set([...is.keys(), ...was.keys()])]
    .flatMap((name) => pairRows(was.get(name) ?? [], is.get(name) ?? []))
    .flatMap((pair) => compare(...pair));
  return [...own, ...below];
}

/** What a correction changed. A row that only moved is no change. */
export function changesBetween(before: Outline, after: Outline): Change[] {
  const leaves = ({ fields }: Outline) =>
    fields.map((field) => ({ ...field, steps: field.path.split('/') })).filter((leaf) => !isRowNumber(leaf));
  return compare(leaves(before), leaves(after));
}
