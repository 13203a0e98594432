import { apiCompare } from 'api-smart-diff';

/** Each change that would break a client of the earlier document, in a line. */
export function breakingChanges(before, after) {
  return apiCompare(before, after)
    .diffs.filter(({ type }) => type === 'breaking')
    .map(({ action, path }) => `${action} ${path.join(' > ')}`);
}
