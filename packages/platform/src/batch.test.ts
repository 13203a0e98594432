import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect, test } from '@jest/globals';
import { batched } from './batch.ts';

test('callers who come together share runs of bounded size, and each gets its own output', async () => {
  const sizes = [];
  const double = batched(async (numbers) => sizes.push(numbers.length) && numbers.map((number) => number * 2));
  const numbers = [...Array(450).keys()];
  expect(await Promise.all(numbers.map(double))).toEqual(numbers.map((number) => number * 2));
  expect(sizes).toEqual([200, 200, 50]);
});

test('a caller never gets what a run read before the call', async () => {
  let blocked = false;
  const isBlocked = batched(async (askers) => {
    const read = blocked;
    await nextTurn();
    await nextTurn();
    return askers.map(() => read);
  });
  const before = isBlocked('first');
  await nextTurn();
  blocked = true;
  expect([await isBlocked('second'), await before]).toEqual([true, false]);
});

test('an input that fails its run fails alone', async () => {
  const parse = batched(async (texts) => texts.map((text) => JSON.parse(text)));
  expect(await Promise.allSettled(['1', '{', '3'].map(parse))).toMatchObject([
    { value: 1 },
    { status: 'rejected' },
    { value: 3 },
  ]);
});

test('a run that hangs does not hold up later callers', async () => {
  const echo = batched((words) => (words.includes('stuck') ? new Promise(() => {}) : Promise.resolve(words)));
  void echo('stuck');
  await nextTurn();
  expect(await echo('next')).toBe('next');
});
