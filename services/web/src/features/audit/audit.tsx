import type { Schemas } from '@portal/client';
import type { ReactNode } from 'react';
import { Link, useParams } from 'react-router';
import {
  type Column,
  Page,
  Paged,
  Select,
  Table,
  Tag,
  useFilters,
  useFormats,
  useMessages,
  usePaged,
  useProfile,
} from '../../kit/index.ts';
import { describe, pageOf } from './describe.ts';
import { messages } from './messages.ts';

export default function Audit(): ReactNode {
  const [t, format, { accountId = '' }] = [useMessages(messages), useFormats(), useParams()];
  const isUser = useProfile().role === 'user';
  const filters = useFilters('only');
  const only = (['changes', 'reads'] as const).find((kind) => kind === filters.values.only);
  const records = usePaged('/accounts/{accountId}/audit-records', { params: { path: { accountId }, query: { only } } });
  const columns: Column<Schemas['AuditRecord']>[] = [
    {
      header: t.what,
      cell(record) {
        const [words, page] = [describe(t, record), isUser && pageOf(record)];
        return (
          <>
            {page ? <Link to={page}>{words}</Link> : words}
            {record.user && <span className="caption">{t.concerns(record.user.name)}</span>}
          </>
        );
      },
    },
    {
      header: t.who,
      cell: ({ actor, byToken }) => (
        <>
          {actor?.name ?? t.portal} {actor?.isStaff && <Tag tone="info">{t.staff}</Tag>}
          {byToken && <Tag>{t.byToken}</Tag>}
        </>
      ),
    },
    { header: t.when, cell: ({ at }) => format.instant(at) },
  ];
  const options = [
    { value: '', label: t.all },
    { value: 'changes', label: t.onlyChanges },
    { value: 'reads', label: t.onlyReads },
  ];
  const back = isUser ? undefined : { to: `/desk/holders/${accountId}`, label: t.back };
  return (
    <Page title={t.title} lead={t.lead} back={back} wide>
      <div className="filters">
        <Select {...filters.field('only')} label={t.show} options={options} />
      </div>
      <Paged query={records} empty={t.none}>
        {(rows) => <Table caption={t.title} rows={rows} columns={columns} rowKey={({ position }) => `${position}`} />}
      </Paged>
    </Page>
  );
}
