import type { ReactNode } from 'react';
import { ButtonLink, Page, Select, useFilters, useMessages, useProfile } from '../../kit/index.ts';
import { messages } from './messages.ts';
import { PaperList } from './paper-list.tsx';

export default function Papers(): ReactNode {
  const [t, { role }] = [useMessages(messages), useProfile()];
  const filters = useFilters('open');
  const options = [
    { value: '', label: t.all },
    { value: 'true', label: t.open },
    { value: 'false', label: t.closed },
  ];
  return (
    <Page
      title={t.papers}
      lead={t.lead}
      actions={role === 'clerk' && <ButtonLink to="/desk/papers/new">{t.enter}</ButtonLink>}
      wide
    >
      <div className="filters">
        <Select {...filters.field('open')} label={t.show} options={options} />
      </div>
      <PaperList open={filters.values.open} />
    </Page>
  );
}
