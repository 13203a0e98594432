import { randomInt } from 'node:crypto';
import { withEmptyWorkflow } from '../baselines/empty-workflow.ts';
import type { Bench } from '../bench.ts';
import { type Comparison, compare } from '../comparison.ts';
import type { Country } from '../country/country.ts';
import { nameOf, nipOf, tokenOf } from '../country/people.ts';
import { signIn } from '../country/seed.ts';
import { check } from '../http.ts';
import { type Operation, rateOf } from '../load.ts';

const clients = 16;

type Procedure = { id: string; state: string };

/** One person asks for access to another's account, and the owner agrees. */
async function accessRequests({ accounts, db, http }: Country): Promise<Operation> {
  const people = [...new Set(Array.from({ length: 2000 }, () => randomInt(accounts)))];
  await signIn(db, people);
  const headers = { 'content-type': 'application/json', prefer: 'wait=30' };
  const post = (status: number, path: string, person: number, body: object) =>
    http.expect<Procedure>(status, {
      method: 'POST',
      path,
      token: tokenOf(person),
      headers,
      body: JSON.stringify(body),
    });

  let turn = 0;
  return async () => {
    const [at, gap] = [turn % people.length, 1 + Math.floor(turn++ / people.length)];
    const [asker = 0, owner = 0] = [people[at], people[(at + gap) % people.length]];
    const asked = await post(202, '/access-requests', asker, { ...nameOf(owner), identifier: nipOf(owner) });
    check(asked.state === 'waiting', 'the request does not wait for the owner', asked);
    const answered = await post(200, `/access-requests/${asked.id}/answer`, owner, { agree: true });
    check(answered.state === 'done', 'access was not granted', answered);
  };
}

export async function workflow(bench: Bench): Promise<Comparison> {
  const country = await bench.country();
  const ours = await accessRequests(country);
  // One takes seconds, so a round of the usual length would be mostly its start and its end.
  const longer = { ...bench, seconds: 3 * bench.seconds };
  return withEmptyWorkflow(country.temporalAddress, (baseline) =>
    compare(longer, 'workflows/s', {
      ours: (seconds) => rateOf(ours, { clients, seconds }, country.settle),
      baseline: (seconds) => rateOf(baseline, { clients, seconds }),
    }),
  );
}
