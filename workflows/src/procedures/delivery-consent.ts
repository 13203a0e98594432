import type { Outcome } from '../contracts/accounts.ts';
import { keepTrying, verifyInRegister } from '../steps/procedure.ts';
import { accounts } from '../steps/services.ts';

/** § 6 ust. 1, § 8 pkt 2: an owner's consent holds at once; an attorney's names the party and needs the power. */
export async function deliveryConsent({ id }: { id: string }): Promise<Outcome> {
  const { outcome } = await verifyInRegister(id);
  return outcome ?? keepTrying(id, 'the power to be recorded', () => accounts.consentIfEmpowered(id));
}
