import type { Schemas } from '@portal/client';
import { parseDay } from '@portal/rules';
import type { ReactNode } from 'react';
import {
  Page,
  Paged,
  Select,
  TextField,
  useAccount,
  useFilters,
  useFormats,
  useGet,
  useMessages,
  usePaged,
} from '../../kit/index.ts';
import { DocumentTable } from './document-table.tsx';
import { messages } from './messages.ts';

const kinds = ['declaration', 'petition', 'letter'] as const;

export default function Documents(): ReactNode {
  const [t, format] = [useMessages(messages), useFormats()];
  const { account } = useAccount();
  const filters = useFilters('kind', 'matter', 'from', 'to');
  const { kind, matter, from = '', to = '' } = filters.values;
  // A year that is still being typed is no filter yet.
  const query = { kind: kind as Schemas['Document']['kind'], matter, from: parseDay(from), to: parseDay(to) };
  const documents = usePaged('/accounts/{accountId}/documents', { params: { path: { accountId: account.id }, query } });
  const matters = useGet('/matters').data?.items.filter(({ listed }) => listed) ?? [];
  const all = { value: '', label: t.all };
  return (
    <Page title={t.title} wide>
      <search className="filters">
        <Select
          {...filters.field('kind')}
          label={t.kind}
          options={[all, ...kinds.map((value) => ({ value, label: t.kinds[value] }))]}
        />
        <Select
          {...filters.field('matter')}
          label={t.matter}
          options={[all, ...matters.map(({ code, name }) => ({ value: code, label: format.text(name) }))]}
        />
        <TextField {...filters.field('from')} label={t.fromDay} type="date" />
        <TextField {...filters.field('to')} label={t.toDay} type="date" />
      </search>
      <Paged query={documents} empty={Object.values(query).some(Boolean) ? t.noneMatch : t.none}>
        {(rows) => <DocumentTable caption={t.title} rows={rows} />}
      </Paged>
    </Page>
  );
}
