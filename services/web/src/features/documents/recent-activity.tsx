import type { ReactNode } from 'react';
import { Empty, Loaded, Section, useGet, useMessages, useProfile } from '../../kit/index.ts';
import { DocumentTable } from './document-table.tsx';
import { messages } from './messages.ts';

const query = { limit: 6 };

/** What the user sent on any account, and what others did on the user's own. */
export default function RecentActivity(): ReactNode {
  const t = useMessages(messages);
  const { id: accountId, holder } = useProfile();
  const sent = useGet('/receipts', { params: { query } });
  const own = useGet(
    '/accounts/{accountId}/documents',
    { params: { path: { accountId }, query } },
    { enabled: !!holder?.capacities.length },
  );
  const once = new Map([sent, own].flatMap(({ data }) => data?.items ?? []).map((document) => [document.id, document]));
  const rows = [...once.values()].sort((a, b) => b.recordedAt.localeCompare(a.recordedAt)).slice(0, query.limit);
  return (
    <Section title={t.recent}>
      <Loaded query={own.isLoading ? own : sent}>
        {() =>
          rows.length === 0 ? (
            <Empty>{t.noneRecent}</Empty>
          ) : (
            <DocumentTable
              caption={t.recent}
              rows={rows}
              last={[
                { header: t.account, cell: ({ account }) => account.name },
                { header: t.from, cell: ({ author }) => author.name },
              ]}
            />
          )
        }
      </Loaded>
    </Section>
  );
}
