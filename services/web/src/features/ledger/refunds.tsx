import type { Schemas } from '@portal/client';
import type { ReactNode } from 'react';
import {
  onAccount,
  Paged,
  Section,
  Table,
  Tag,
  type Tone,
  useFormats,
  useMessages,
  usePaged,
} from '../../kit/index.ts';
import { messages, refundMessages } from './messages.ts';

type Refund = Schemas['Refund'];

const tones: Record<Refund['state'], Tone> = {
  applied: 'info',
  approved: 'info',
  paid: 'good',
  rejected: 'bad',
  'set-off': 'neutral',
  kept: 'neutral',
};

export function RefundState({ state, note, paidOn, dueOn, setOff }: Omit<Refund, 'askedBy'>): ReactNode {
  const [t, format] = [useMessages(refundMessages), useFormats()];
  const isOpen = state === 'applied' || state === 'approved';
  return (
    <>
      <Tag tone={tones[state]}>{t.states[state]}</Tag>
      {isOpen && dueOn && <p className="muted">{`${t.dueOn}: ${format.day(dueOn)}`}</p>}
      {paidOn && <p className="muted">{`${t.paidOn}: ${format.day(paidOn)}`}</p>}
      {setOff > 0 && <p className="muted">{`${t.setOff}: ${format.money(setOff)}`}</p>}
      {note && <p className="typed">{note}</p>}
    </>
  );
}

export function Refunds({ accountId }: { accountId: string }): ReactNode {
  const [t, { amount }, format] = [useMessages(refundMessages), useMessages(messages), useFormats()];
  const refunds = usePaged('/accounts/{accountId}/ledger/refunds', onAccount(accountId));
  if (!refunds.error && !refunds.data?.length) return null;
  return (
    <Section title={t.list}>
      <Paged query={refunds} empty={null}>
        {(rows) => (
          <Table
            caption={t.list}
            rows={rows}
            columns={[
              { header: t.askedAt, cell: ({ askedAt, kind }) => `${format.day(askedAt)}: ${t.kinds[kind]}` },
              { header: t.state, cell: (refund) => <RefundState {...refund} /> },
              { header: amount, numeric: true, cell: (refund) => format.money(refund.amount) },
            ]}
          />
        )}
      </Paged>
    </Section>
  );
}
