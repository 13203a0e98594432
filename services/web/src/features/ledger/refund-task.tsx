import { formatBankAccount } from '@portal/rules';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { byId, Facts, Loaded, Notice, useFormats, useGet, useMessages } from '../../kit/index.ts';
import type { Task } from '../desk/task-kind.ts';
import { messages, refundMessages } from './messages.ts';
import { RefundState } from './refunds.tsx';

export default function RefundTask({ task }: { task: Task }): ReactNode {
  const [t, { details }, format] = [useMessages(refundMessages), useMessages(messages), useFormats()];
  // The workflow acts on a completed task a moment later.
  const awaited = task.completedAt && (task.kind === 'approve-refund' ? 'applied' : 'approved');
  const refund = useGet('/ledger/refunds/{id}', byId(task.subjectId), {
    refetchInterval: ({ state }) => state.data?.state === awaited && 1000,
  });
  return (
    <Loaded query={refund}>
      {(loaded) => {
        const { state, kind, amount, setOff, creditLeft } = loaded;
        const toPay = { applied: Math.min(amount, creditLeft), approved: amount - setOff }[state as string];
        return (
          <>
            {state === 'approved' && creditLeft < amount - setOff && (
              <Notice tone="bad">{t.shrunk(format.money(creditLeft))}</Notice>
            )}
            <Facts
              rows={[
                [t.kinds[kind], format.money(amount)],
                [t.toPay, toPay !== undefined && <strong key="sum">{format.money(toPay)}</strong>],
                [t.bankAccount, formatBankAccount(loaded.bankAccount ?? '')],
                [t.askedBy, loaded.askedBy.name],
                [t.askedAt, format.instant(loaded.askedAt)],
                [t.state, <RefundState key="state" {...loaded} />],
              ]}
            />
            <Link to={`/desk/ledgers/${loaded.account.id}`}>{details}</Link>
          </>
        );
      }}
    </Loaded>
  );
}
