import type { Reply } from '@portal/client';
import { parseDay } from '@portal/rules';
import type { ReactNode } from 'react';
import {
  BasisLink,
  type Column,
  Empty,
  Loaded,
  roleMessages,
  Table,
  Tag,
  TextField,
  useFilters,
  useFormats,
  useGet,
  useMessages,
  usePortal,
} from '../../kit/index.ts';
import { FactTable } from './fact-table.tsx';
import { messages } from './messages.ts';

type Rights = Reply<'get', '/accounts/{accountId}/access-history'>['periods'][number]['people'][number];

export function History({ accountId }: { accountId: string }): ReactNode {
  const [t, roles, format] = [useMessages(messages), useMessages(roleMessages), useFormats()];
  const { today } = usePortal();
  const filters = useFilters('on');
  const on = parseDay(filters.values.on ?? '') ?? today;
  const history = useGet('/accounts/{accountId}/access-history', { params: { path: { accountId }, query: { on } } });
  const columns: Column<Rights>[] = [
    {
      header: t.person,
      cell: ({ user, role }) => (
        <>
          <strong>{user.name}</strong>
          {role && <span className="caption">{roles[role]}</span>}
        </>
      ),
    },
    ...(['view', 'file', 'petition'] as const).map((action) => ({
      header: t.actions[action],
      cell: ({ [action]: { allowed, basis } }: Rights) => (
        <>
          <Tag tone={allowed ? 'good' : 'neutral'}>{allowed ? t.yes : t.no}</Tag> <BasisLink basis={basis} />
        </>
      ),
    })),
  ];
  return (
    <>
      <TextField {...filters.field('on')} label={t.day} hint={t.dayHint} type="date" max={today} />
      <Loaded query={history}>
        {({ periods, facts }) => (
          <>
            {periods.map(({ from, people }) => (
              <div key={from} className="stack tight">
                <h3>{t.since(format.day(from), format.time(from))}</h3>
                {people.length > 0 ? (
                  <Table caption={format.instant(from)} rows={people} columns={columns} />
                ) : (
                  <Empty>{t.nobodyThen}</Empty>
                )}
              </div>
            ))}
            {facts.length > 0 && (
              <div className="stack tight">
                <h3>{t.byWhoseAct}</h3>
                <FactTable caption={t.byWhoseAct} rows={facts} />
              </div>
            )}
          </>
        )}
      </Loaded>
    </>
  );
}
