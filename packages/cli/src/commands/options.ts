import { InvalidArgumentError, Option } from 'commander';

export const defaultDataDir = '.data';

export function dataOption(): Option {
  return new Option('--data <dir>', `the portal's data folder (default: DATABASE_URL if set, else ${defaultDataDir})`);
}

export function wholeNumber(min: number, max: number): (typed: string) => number {
  return (typed) => {
    const value = /^\s*\d+\s*$/.test(typed) ? Number(typed) : Number.NaN;
    if (!(value >= min && value <= max)) throw new InvalidArgumentError(`Give a whole number from ${min} to ${max}.`);
    return value;
  };
}
