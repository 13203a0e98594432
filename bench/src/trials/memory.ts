import { readFileSync } from 'node:fs';
import type { Country } from '../country/country.ts';

/** The portal's own process with its threads, in MB. Read from Linux, as asking a busy portal would add to its load. */
export function memoryOf({ pid }: Country): number {
  return Math.round(Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1]) / 1024);
}

/** Looks ten times a second while the work runs. */
export async function watchMemory<T>(country: Country, work: Promise<T>): Promise<{ result: T; samples: number[] }> {
  const samples = [memoryOf(country)];
  const watch = setInterval(() => samples.push(memoryOf(country)), 100);
  return { result: await work.finally(() => clearInterval(watch)), samples };
}
