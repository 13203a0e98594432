import type { Schemas } from '@portal/client';
import { formatBankAccount } from '@portal/rules';
import { type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import {
  api,
  Button,
  byId,
  type Column,
  ConfirmButton,
  Paged,
  Table,
  Tag,
  useFormats,
  useMessages,
  usePaged,
} from '../../kit/index.ts';
import { DecideLine } from './decide-line.tsx';
import { messages } from './messages.ts';

type Line = Schemas['StatementLine'];

const isDoubtful = ({ state }: Line): boolean => ['unmatched', 'overlap', 'reversed'].includes(state);

export function LineTable({ lines, isPosted }: { lines: Line[]; isPosted: boolean }): ReactNode {
  const [t, format] = [useMessages(messages), useFormats()];
  const [deciding, setDeciding] = useState<Line>();
  const columns: Column<Line>[] = [
    {
      header: t.transfer,
      cell: ({ line, day, title, bankAccount }) => (
        <>
          {title}
          <p className="muted">{`${t.line(line)}, ${format.day(day)}`}</p>
          <p className="muted">{formatBankAccount(bankAccount)}</p>
        </>
      ),
    },
    {
      header: t.state,
      cell: (line) => (
        <>
          <Tag tone={isDoubtful(line) ? 'warn' : line.state === 'dismissed' ? 'neutral' : 'good'}>
            {t.lineStates[line.state]}
          </Tag>
          <p>{line.account ? <Link to={`/desk/ledgers/${line.account.id}`}>{line.account.name}</Link> : line.payer}</p>
          {line.note && <p className="muted typed">{line.note}</p>}
        </>
      ),
    },
    { header: t.amount, numeric: true, cell: ({ amount }) => format.money(amount) },
  ];
  const decide = (line: Line) =>
    isDoubtful(line) && (
      <Button kind="secondary" aria-label={`${t.decide}: ${t.line(line.line)}`} onClick={() => setDeciding(line)}>
        {t.decide}
      </Button>
    );
  if (isPosted) columns.push({ header: t.decide, unlabelled: true, cell: decide });
  return (
    <>
      <Table caption={t.lines} rows={lines} columns={columns} />
      {deciding && <DecideLine line={deciding} onClose={() => setDeciding(undefined)} />}
    </>
  );
}

export function Lines({ imported, view }: { imported: Schemas['LedgerImport']; view: 'all' | 'doubtful' }): ReactNode {
  const t = useMessages(messages);
  const { id, state, tally } = imported;
  const lines = usePaged('/ledger/imports/{id}/lines', { params: { path: { id }, query: { view } } });
  const overlaps = tally.find((group) => group.state === 'overlap');
  return (
    <>
      {state === 'posted' && overlaps && (
        <ConfirmButton
          label={t.dismissOverlaps}
          question={t.dismissQuestion(overlaps.lines)}
          act={() => api.post('/ledger/imports/{id}/overlap-dismissal', byId(id))}
        />
      )}
      <Paged query={lines} empty={t.noDoubts}>
        {(rows) => <LineTable lines={rows} isPosted={state === 'posted'} />}
      </Paged>
    </>
  );
}
