import type { Schemas } from '@portal/client';
import { type ReactNode, useState } from 'react';
import {
  apiWithProgress,
  type Column,
  FileDrop,
  Loaded,
  Notice,
  Page,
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

function Import(): ReactNode {
  const t = useMessages(messages);
  const { text } = useFormats();
  const [progress, setProgress] = useState<number>();
  const { mutate, isPending, error, data } = useAction((body: File) =>
    apiWithProgress(setProgress).post('/form-imports', { body }),
  );
  return (
    <Section title={t.import}>
      <FileDrop
        label={t.zip}
        hint={t.zipHint}
        accept=".zip"
        onFile={mutate}
        progress={isPending ? progress : undefined}
      />
      <Problem error={error} />
      {data && <Notice tone="good" title={t.imported(data.forms.map(({ code }) => code).join(', '))} />}
      {data && data.failures.length > 0 && (
        <Notice tone="warn" title={t.skipped}>
          {data.failures.map(({ file, message }) => (
            <p key={file} className="typed">
              {text(message)}
            </p>
          ))}
        </Notice>
      )}
    </Section>
  );
}

export default function Forms(): ReactNode {
  const t = useMessages(messages);
  const { text } = useFormats();
  const matters = useGet('/matters').data?.items;
  const columns: Column<Schemas['Form']>[] = [
    {
      header: t.form,
      cell: ({ name, partial }) => (
        <>
          {text(name)} {partial && <Tag tone="info">{t.partial}</Tag>}
        </>
      ),
    },
    {
      header: t.matter,
      cell(form) {
        const matter = matters?.find(({ code }) => code === form.matter);
        return (
          <>
            {matter ? text(matter.name) : form.matter}{' '}
            {matters && !matter?.listed && <Tag tone="warn">{t.notListed}</Tag>}
          </>
        );
      },
    },
    { header: t.filed, cell: ({ oncePerPeriod }) => (oncePerPeriod ? t.once : t.anyTime) },
  ];
  return (
    <Page title={t.title} lead={t.lead} wide>
      <Loaded query={useGet('/forms')}>
        {({ items }) => <Table caption={t.title} rows={items} columns={columns} />}
      </Loaded>
      <Import />
    </Page>
  );
}
