import { afterEach, expect, jest, test } from '@jest/globals';
import { startLoop } from './loop.ts';

jest.useFakeTimers();
let loop;
afterEach(() => loop.stop());

async function restingLoop() {
  const work = jest.fn(async () => 'rest');
  loop = startLoop('test', 60_000, console, work);
  await jest.advanceTimersByTimeAsync(0);
  return work;
}

test('wakes during a rest become one run, at its end', async () => {
  const work = await restingLoop();
  loop.wake();
  loop.wake();
  await jest.advanceTimersByTimeAsync(499);
  expect(work).toHaveBeenCalledTimes(1);
  await jest.advanceTimersByTimeAsync(2000);
  expect(work).toHaveBeenCalledTimes(2);
});

test('hurrying ends a rest at once', async () => {
  const work = await restingLoop();
  loop.wake();
  loop.hurry();
  await jest.advanceTimersByTimeAsync(0);
  expect(work).toHaveBeenCalledTimes(2);
});
