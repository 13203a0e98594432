import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { ButtonLink, type Column, Listed, Page, Table, useMessages } from '../../kit/index.ts';
import { messages } from './messages.ts';

interface ListPageProps<Row> {
  words: { title: string; lead: string; add: string; none: string };
  query: UseQueryResult<{ items: Row[] }>;
  columns: Column<Row>[];
}

/** The user's tokens, or their webhooks. */
export function ListPage<Row extends object>({ words, query, columns }: ListPageProps<Row>): ReactNode {
  const back = { to: '/profile', label: useMessages(messages).profile };
  return (
    <Page
      title={words.title}
      lead={words.lead}
      back={back}
      actions={<ButtonLink to="new">{words.add}</ButtonLink>}
      wide
    >
      <Listed query={query} empty={words.none}>
        {(rows) => <Table caption={words.title} rows={rows} columns={columns} />}
      </Listed>
    </Page>
  );
}
