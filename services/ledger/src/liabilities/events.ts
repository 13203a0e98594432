import { derivedId, type EventHandlers } from '@portal/platform';
import type { Event } from '@portal/proto';
import { assessedTaxTerm, lastDayOfTerm, type WarsawDay } from '@portal/rules';
import type { Deps, Tx } from '../deps.ts';
import type { Declaration } from '../generated/client.ts';
import { post } from '../journal/store.ts';
import { groszyOf } from '../money.ts';
import { recordDeclarations } from './store.ts';

const inGroszy = (zloty?: bigint) => (zloty === undefined ? null : zloty * 100n);

function declarationsIn({ accountId, body }: Event): Declaration[] {
  if (body.case !== 'declarationFiled') return [];
  const { documentId: id, form, matter, filedOn, period, correctsId, amountDue, refundClaimed, dueDate } = body.value;
  const amounts = { amountDue: inGroszy(amountDue), refundClaimed: inGroszy(refundClaimed) };
  const place = { period: period ?? null, correctsId: correctsId ?? null, due: dueDate ?? filedOn };
  return [{ id, accountId, form, matter, filedOn, ...amounts, ...place }];
}

export function liabilityEvents(deps: Pick<Deps, 'clock' | 'config'>): EventHandlers<Tx> {
  return {
    only: ['declarationFiled'],
    all: (events, tx) => recordDeclarations(deps, tx, events.flatMap(declarationsIn)),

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
