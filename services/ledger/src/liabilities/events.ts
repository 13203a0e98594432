import { derivedId, type EventHandlers, lock } from '@portal/platform';
import { assessedTaxTerm, lastDayOfTerm, type WarsawDay } from '@portal/rules';
import type { Deps, Tx } from '../deps.ts';
import { post } from '../journal/store.ts';
import { groszyOf } from '../money.ts';
import { recordDeclaration } from './store.ts';

const inGroszy = (zloty?: bigint) => (zloty === undefined ? null : zloty * 100n);

export function liabilityEvents(deps: Pick<Deps, 'clock' | 'config'>): EventHandlers<Tx> {
  return {
    async declarationFiled(event, tx) {
      const { documentId: id, accountId, form, matter, filedOn } = event;
      await lock(tx, accountId);
      await recordDeclaration(deps, tx, {
        id,
        accountId,
        form,
        matter,
        filedOn,
        period: event.period ?? null,
        correctsId: event.correctsId ?? null,
        amountDue: inGroszy(event.amountDue),
        refundClaimed: inGroszy(event.refundClaimed),
        due: event.dueDate ?? filedOn,
      });
    },

    async letterDelivered({ letterId, accountId, matter, deliveredOn, assessedTax }, tx) {
      if (!assessedTax) return;
      await post(tx, deps.clock.now(), [
        {
          id: derivedId('assessed', letterId),
          kind: 'liability',
          accountId,
          amount: groszyOf(assessedTax * 100n),
          day: deliveredOn,
          due: lastDayOfTerm(deliveredOn as WarsawDay, assessedTaxTerm, deps.config.PORTAL_EXTRA_HOLIDAYS),
          tax: matter,
          period: deliveredOn,
          source: 'letter',
          sourceId: letterId,
          description: '',
        },
      ]);
    },
  };
}
