import type { Schemas } from '@portal/client';
import type { ReactNode } from 'react';
import {
  api,
  Button,
  byId,
  type Column,
  Loaded,
  Problem,
  Section,
  Table,
  Tag,
  useAction,
  useFormats,
  useGet,
  useMessages,
} from '../../kit/index.ts';
import { messages } from './messages.ts';

// In this order, because each also calls itself by the names after it.
const browsers = [['Edg', 'Edge'], ['OPR', 'Opera'], ['Firefox'], ['Chrome'], ['Safari']];
const systems = [['Android'], ['iPhone'], ['iPad'], ['Windows'], ['Mac OS', 'macOS'], ['Linux']];

function deviceOf(userAgent: string): string {
  const names = [browsers, systems].flatMap(
    (known) => known.find(([mark = '']) => userAgent.includes(mark))?.at(-1) ?? [],
  );
  return names.join(', ') || userAgent.slice(0, 40) || '?';
}

export function Sessions(): ReactNode {
  const [t, format] = [useMessages(messages).sessions, useFormats()];
  const end = useAction((id: string) => api.delete('/sessions/{id}', byId(id)));
  const columns: Column<Schemas['Session']>[] = [
    { header: t.device, cell: ({ userAgent }) => deviceOf(userAgent) },
    { header: t.lastSeen, cell: ({ lastSeenAt }) => format.instant(lastSeenAt) },
    {
      header: t.end,
      unlabelled: true,
      cell: ({ id, current }) =>
        current ? (
          <Tag tone="good">{t.current}</Tag>
        ) : (
          <Button kind="secondary" busy={end.isPending} onClick={() => end.mutate(id)}>
            {t.end}
          </Button>
        ),
    },
  ];
  return (
    <Section title={t.title}>
      <Problem error={end.error} />
      <Loaded query={useGet('/sessions')}>
        {({ items }) => <Table caption={t.title} rows={items} columns={columns} />}
      </Loaded>
    </Section>
  );
}
