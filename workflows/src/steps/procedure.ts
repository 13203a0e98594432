import { setCurrentDetails } from '@temporalio/workflow';
import type { AccountsActivities, Outcome, Progress } from '../contracts/accounts.ts';
import { label } from './labels.ts';
import { accounts } from './services.ts';
import { waitFor } from './waiting.ts';

/** Waits for as long as the register is down. Gives an outcome only if the procedure ends here. */
export async function verifyInRegister(id: string): ReturnType<AccountsActivities['verifyInRegister']> {
  setCurrentDetails('Waiting for the register');
  const verified = await accounts.verifyInRegister(id);
  if (!verified.outcome) label('AccountId', verified.accountId);
  return verified;
}

/** Attempts a step now and at each nudge, until it has an outcome or its time runs out. */
export async function keepTrying(id: string, awaited: string, attempt: () => Promise<Progress>): Promise<Outcome> {
  const first = await attempt();
  if (first.outcome) return first.outcome;
  const outcome = await waitFor(awaited, async () => (await attempt()).outcome, first.expiresAt);
  return outcome ?? accounts.expire(id);
}
