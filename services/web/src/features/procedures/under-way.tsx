import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { Problem, Section, useGet, useMessages } from '../../kit/index.ts';
import { messages } from './messages.ts';
import { ProcedureTable } from './summary.tsx';

export default function UnderWay(): ReactNode {
  const t = useMessages(messages);
  const { data, error, refetch } = useGet('/procedures', { params: { query: { open: 'true', limit: 5 } } });
  if (!data?.items.length) return <Problem error={error} retry={refetch} />;
  return (
    <Section title={t.underWay} actions={<Link to="/access">{t.allMine}</Link>}>
      <ProcedureTable caption={t.underWay} rows={data.items} />
    </Section>
  );
}
