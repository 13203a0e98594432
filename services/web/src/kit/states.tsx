import type { UseInfiniteQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { isFinal } from '../api/queries.ts';
import { useMessages } from '../i18n/language.ts';
import { Button } from './buttons.tsx';
import { messages } from './messages.ts';
import { Page } from './page.tsx';
import { Problem } from './problem.tsx';

export function Loading({ children }: { children?: ReactNode }): ReactNode {
  const t = useMessages(messages);
  return (
    <p className="loading" aria-busy="true">
      {children ?? t.loading}
    </p>
  );
}

export function Empty({ children }: { children: ReactNode }): ReactNode {
  return <div className="empty">{children}</div>;
}

interface LoadedProps<Data> {
  query: { data: Data | undefined; error: Error | null; refetch(): unknown };
  children(data: Data): ReactNode;
}

/** What was read stays through an outage, with whatever was typed beside it. A refusal takes it away. */
const hasFailed = ({ data, error }: LoadedProps<unknown>['query']): boolean =>
  error !== null && (data === undefined || isFinal(error));

/** Shows a query's loading and error states, and its data through `children`. */
export function Loaded<Data>({ query, children }: LoadedProps<Data>): ReactNode {
  if (hasFailed(query)) return <Problem error={query.error} retry={query.refetch} />;
  return query.data === undefined ? <Loading /> : children(query.data);
}

/** `Loaded` for a whole page whose title comes from the data: an error gets a title of its own. */
export function PageFor<Data>(props: LoadedProps<Data>): ReactNode {
  const t = useMessages(messages);
  const loaded = <Loaded {...props} />;
  return hasFailed(props.query) ? <Page title={t.cannotShow}>{loaded}</Page> : loaded;
}

interface ListedProps<Item> {
  query: LoadedProps<{ items: Item[] }>['query'];
  empty: ReactNode;
  children(items: Item[]): ReactNode;
}

/** `Loaded` for a list that comes whole. */
export function Listed<Item>({ query, empty, children }: ListedProps<Item>): ReactNode {
  return <Loaded query={query}>{({ items }) => (items.length > 0 ? children(items) : <Empty>{empty}</Empty>)}</Loaded>;
}

interface PagedProps<Item> {
  query: UseInfiniteQueryResult<Item[]>;
  empty: ReactNode;
  children(items: Item[]): ReactNode;
}

export function Paged<Item>({ query, empty, children }: PagedProps<Item>): ReactNode {
  const t = useMessages(messages);
  return (
    <>
      <Loaded query={query}>{(items) => (items.length > 0 ? children(items) : <Empty>{empty}</Empty>)}</Loaded>
      {query.isFetchNextPageError && <Problem error={query.error} />}
      {query.hasNextPage && (
        <Button kind="secondary" busy={query.isFetchingNextPage} onClick={() => query.fetchNextPage()}>
          {t.more}
        </Button>
      )}
    </>
  );
}
