import type { Schemas } from '@portal/client';
import { movementNames, taxName } from '@portal/rules';
import { type ReactNode, useState } from 'react';
import {
  api,
  Button,
  byId,
  type Column,
  Dialog,
  Form,
  onAccount,
  Paged,
  Section,
  Table,
  Tag,
  TextField,
  useForm,
  useFormats,
  useMessages,
  usePaged,
  useProfile,
} from '../../kit/index.ts';
import { messages } from './messages.ts';
import { Source } from './source.tsx';

type Entry = Schemas['LedgerEntry'];

function ReverseDialog({ entry, onClose }: { entry: Entry; onClose(): void }): ReactNode {
  const [t, format] = [useMessages(messages), useFormats()];
  const form = useForm({
    initial: { reason: '' },
    submit: (body, headers) => api.post('/ledger/entries/{id}/reversal', { ...byId(entry.id), body, headers }),
    onDone: onClose,
  });
  const cancel = (
    <Button kind="secondary" onClick={onClose}>
      {t.cancel}
    </Button>
  );
  return (
    <Dialog
      title={`${t.reversal}: ${format.text(movementNames[entry.kind])}, ${format.money(entry.amount)}`}
      onClose={onClose}
    >
      <Form form={form} submit={t.reverse} actions={cancel} danger>
        <TextField {...form.field('reason')} label={t.reverseWhy} hint={t.reverseHint} />
      </Form>
    </Dialog>
  );
}

export function Entries({ accountId }: { accountId: string }): ReactNode {
  const [t, format, { role }] = [useMessages(messages), useFormats(), useProfile()];
  const entries = usePaged('/accounts/{accountId}/ledger/entries', onAccount(accountId));
  const [mistaken, setMistaken] = useState<Entry>();
  const columns: Column<Entry>[] = [
    {
      header: t.entry,
      cell: ({ kind, reversesId, reversed }) => (
        <>
          {format.text(movementNames[kind])}{' '}
          {(reversesId || reversed) && <Tag tone="warn">{reversed ? t.reversed : t.reversal}</Tag>}
        </>
      ),
    },
    { header: t.day, cell: ({ day }) => format.day(day) },
    { header: t.taxAndPeriod, cell: ({ tax, period }) => (tax ? `${format.text(taxName(tax))} ${period ?? ''}` : '–') },
    { header: t.source, cell: (entry) => <Source {...entry} /> },
    { header: t.amount, numeric: true, cell: ({ change }) => format.money(change) },
  ];
  const reverse = (entry: Entry) =>
    !entry.reversed &&
    !entry.reversesId && (
      <Button kind="link" onClick={() => setMistaken(entry)}>
        {t.reverse}
      </Button>
    );
  if (role === 'clerk') columns.push({ header: t.reverse, unlabelled: true, cell: reverse });
  return (
    <Section title={t.entries}>
      <Paged query={entries} empty={t.empty}>
        {(rows) => <Table caption={t.entries} rows={rows} columns={columns} />}
      </Paged>
      {mistaken && <ReverseDialog entry={mistaken} onClose={() => setMistaken(undefined)} />}
    </Section>
  );
}
