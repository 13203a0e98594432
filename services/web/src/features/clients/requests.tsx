import type { Reply } from '@portal/client';
import { type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import {
  apiWithProgress,
  type Column,
  DownloadButton,
  Empty,
  FileDrop,
  Notice,
  Page,
  Problem,
  Table,
  useAction,
  useMessages,
} from '../../kit/index.ts';
import { messages } from './messages.ts';

type Row = Reply<'post', '/access-request-batches'>['items'][number];

function Results({ rows }: { rows: Row[] }): ReactNode {
  const { requests: t, result } = useMessages(messages);
  if (rows.length === 0) return <Empty>{t.empty}</Empty>;
  const sent = rows.filter(({ procedureId }) => procedureId).length;
  const columns: Column<Row>[] = [
    { header: t.client, cell: ({ claim }) => [claim.givenName, claim.surname, claim.identifier].join(' ').trim() },
    { header: t.line, cell: ({ line }) => line },
    {
      header: result,
      cell: ({ procedureId, problem }) => problem?.title ?? <Link to={`/procedures/${procedureId}`}>{t.follow}</Link>,
    },
  ];
  return (
    <>
      <Notice tone={sent < rows.length ? 'warn' : 'good'} title={t.summary(sent, rows.length)} />
      <Table caption={result} rows={rows} columns={columns} />
    </>
  );
}

export default function Requests(): ReactNode {
  const { requests: t, title } = useMessages(messages);
  const [progress, setProgress] = useState(0);
  const send = useAction((body: File, headers) =>
    apiWithProgress(setProgress).post('/access-request-batches', { body, headers }),
  );
  return (
    <Page title={t.title} lead={t.lead} back={{ to: '/clients', label: title }}>
      {/* Excel reads a CSV as UTF-8 only after a byte-order mark. */}
      <DownloadButton file={() => new File([`\ufeff${t.headings}\r\n`], t.fileName)}>{t.template}</DownloadButton>
      <FileDrop
        label={t.list}
        hint={t.hint}
        accept=".csv,.tsv,.txt,.xlsx"
        progress={send.isPending ? progress : undefined}
        onFile={(file) => send.isPending || send.mutate(file)}
      />
      <Problem error={send.error} focus />
      {send.data && <Results rows={send.data.items} />}
    </Page>
  );
}
