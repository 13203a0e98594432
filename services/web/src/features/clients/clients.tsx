import type { Schemas } from '@portal/client';
import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import {
  ButtonLink,
  type Column,
  Listed,
  Page,
  Section,
  Table,
  Tag,
  useFormats,
  useGet,
  useMessages,
} from '../../kit/index.ts';
import { messages } from './messages.ts';

interface ListProps<Row> {
  words: { title: string; none: string };
  query: UseQueryResult<{ items: Row[] }>;
  columns: Column<Row>[];
}

function List<Row extends object>({ words: { title, none }, query, columns }: ListProps<Row>): ReactNode {
  return (
    <Section title={title}>
      <Listed query={query} empty={none}>
        {(items) => <Table caption={title} rows={items} columns={columns} />}
      </Listed>
    </Section>
  );
}

const accountLink = ({ id, name }: Schemas['Named'], page = '') => <Link to={`/accounts/${id}${page}`}>{name}</Link>;

export default function Clients(): ReactNode {
  const [t, format] = [useMessages(messages), useFormats()];
  return (
    <Page title={t.title} lead={t.lead} wide>
      <div className="row">
        <ButtonLink to="filing">{t.filing.title}</ButtonLink>
        <ButtonLink to="requests" kind="secondary">
          {t.requests.title}
        </ButtonLink>
      </div>
      <List
        words={t.waiting}
        query={useGet('/letters', { params: { query: { scope: 'waiting', limit: 500 } } })}
        columns={[
          { header: t.account, cell: ({ party }) => accountLink(party) },
          { header: t.letter, cell: ({ id }) => <Link to={`/letters/${id}`}>{t.waiting.open}</Link> },
          { header: t.lastDay, cell: ({ offers: [offer] }) => offer?.lastDay && format.day(offer.lastDay) },
        ]}
      />
      <List
        words={t.terms}
        query={useGet('/clients/terms')}
        columns={[
          { header: t.account, cell: ({ party }) => accountLink(party) },
          {
            header: t.letter,
            cell: ({ id, about, term }) => (
              <>
                <Link to={`/letters/${id}`}>{about?.subject ?? t.letter}</Link>{' '}
                {term?.replyId && <Tag tone="good">{t.terms.replied}</Tag>}
              </>
            ),
          },
          { header: t.lastDay, cell: ({ term }) => term && format.day(term.lastDay) },
        ]}
      />
      <List
        words={t.arrears}
        query={useGet('/ledger/arrears')}
        columns={[
          { header: t.account, cell: ({ account }) => accountLink(account, '/ledger') },
          { header: t.arrears.due, cell: ({ oldestDueOn }) => format.day(oldestDueOn) },
          { header: t.arrears.amount, numeric: true, cell: ({ arrears }) => format.money(arrears) },
          { header: t.arrears.interest, numeric: true, cell: ({ interest }) => format.money(interest) },
        ]}
      />
      <List
        words={t.endings}
        query={useGet('/clients/endings')}
        columns={[
          { header: t.account, cell: ({ account }) => accountLink(account) },
          { header: t.endings.what, cell: ({ of }) => (of === 'grant' ? t.endings.grant : t.endings.power) },
          { header: t.lastDay, cell: ({ lastDay }) => format.day(lastDay) },
        ]}
      />
    </Page>
  );
}
