import type { Outcome } from '../contracts/accounts.ts';
import { keepTrying, verifyInRegister } from '../steps/procedure.ts';
import { accounts } from '../steps/services.ts';

/** § 3 ust. 2 pkt 2, § 7 ust. 3 pkt 1: the register must match, and the person named must be a user. */
export async function share({ id }: { id: string }): Promise<Outcome> {
  const { outcome } = await verifyInRegister(id);
  return outcome ?? keepTrying(id, 'the person named to open a profile', () => accounts.shareIfUser(id));
}
