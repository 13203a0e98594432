import { ApiError } from '@portal/client';
import type { ReactNode } from 'react';
import type { Slots } from '../../app/feature.ts';
import { byId, Empty, Loaded, Notice, Section, Table, useGet, useMessages } from '../../kit/index.ts';
import { messages } from './messages.ts';

export default function Changes({ document }: Slots['document.extras']): ReactNode {
  const t = useMessages(messages);
  const enabled = Boolean(document.declaration?.correctsId);
  const query = useGet('/documents/{id}/changes', byId(document.id), { enabled, staleTime: Number.POSITIVE_INFINITY });
  if (!enabled) return null;

  const shown = (value: string | null) => value ?? <em className="muted">{t.absent}</em>;
  return (
    <Section title={t.changes}>
      {query.error instanceof ApiError && query.error.status === 404 ? (
        <Empty>{t.onPaper}</Empty>
      ) : (
        <Loaded query={query}>
          {({ changes, truncated }) => (
            <>
              {changes.length === 0 ? (
                <Empty>{t.noChanges}</Empty>
              ) : (
                <Table
                  caption={t.changes}
                  rows={changes}
                  columns={[
                    { header: t.field, cell: ({ path }) => path.replaceAll('/', ' › ') },
                    { header: t.before, cell: ({ before }) => shown(before) },
                    { header: t.after, cell: ({ after }) => <strong>{shown(after)}</strong> },
                  ]}
                />
              )}
              {truncated && <Notice tone="warn">{t.truncated}</Notice>}
            </>
          )}
        </Loaded>
      )}
    </Section>
  );
}
