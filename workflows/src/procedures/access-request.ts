import { answerRequest, type Outcome } from '../contracts/accounts.ts';
import { verifyInRegister } from '../steps/procedure.ts';
import { accounts } from '../steps/services.ts';
import { dayMs, waitFor, whileTaking } from '../steps/waiting.ts';

/** § 3 ust. 2 pkt 1, § 7 ust. 3 pkt 2: the register must match, and the manager must agree. */
export function accessRequest({ id }: { id: string }): Promise<Outcome> {
  return whileTaking(
    answerRequest,
    (answer) => accounts.takeAnswer(id, answer),
    async () => {
      const verified = await verifyInRegister(id);
      if (verified.outcome) return verified.outcome;

      const asked = await accounts.askManager(id);
      if (asked.outcome) return asked.outcome;

      const answered = () => accounts.outcomeOf(id);
      const early = await waitFor("the manager's answer", answered, asked.expiresAt - 7 * dayMs);
      if (early) return early;

      await accounts.remindManager(id);
      return (
        (await waitFor("the manager's answer, after a reminder", answered, asked.expiresAt)) ?? accounts.expire(id)
      );
    },
  );
}
