import { type FilingResult, fileMany } from '@portal/client';
import type { FileWithPath } from 'file-selector';
import { type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import {
  api,
  byId,
  type Column,
  DownloadButton,
  Notice,
  Page,
  Problem,
  Table,
  Tag,
  useAction,
  useMessages,
} from '../../kit/index.ts';
import { FolderDrop, nameOf } from './folder-drop.tsx';
import { messages } from './messages.ts';

function Outcomes({ outcomes, skipped }: { outcomes: FilingResult[]; skipped: number }): ReactNode {
  const { filing: t, account, result } = useMessages(messages);
  const [failed, taken] = [outcomes.filter(({ error }) => error), outcomes.filter(({ filing }) => filing)];
  const filed = taken.filter(({ filing }) => filing?.isNew).length;
  const columns: Column<FilingResult>[] = [
    { header: t.file, cell: ({ name }) => <code>{name}</code> },
    { header: account, cell: ({ filing }) => filing?.account.name },
    {
      header: result,
      cell: ({ filing, error }) =>
        filing ? (
          <>
            <Tag tone={filing.isNew ? 'good' : 'neutral'}>{filing.isNew ? t.filed : t.before}</Tag>{' '}
            <Link to={`/documents/${filing.id}`}>{filing.reference}</Link>
          </>
        ) : (
          <Problem error={error} />
        ),
    },
    {
      header: t.receipt,
      unlabelled: true,
      cell: ({ filing }) =>
        filing && (
          <DownloadButton file={() => api.get('/documents/{id}/receipt', byId(filing.id))}>
            {t.receipt}
            <span className="visually-hidden">{filing.reference}</span>
          </DownloadButton>
        ),
    },
  ];
  return (
    <>
      <Notice tone={failed.length > 0 ? 'warn' : 'good'} title={t.summary(filed, taken.length - filed, failed.length)}>
        {skipped > 0 && t.skipped(skipped)}
      </Notice>
      <Table caption={result} rows={[...failed, ...taken]} columns={columns} />
    </>
  );
}

export default function Filing(): ReactNode {
  const { filing: t, title } = useMessages(messages);
  const [done, setDone] = useState(0);
  const run = useAction(async ({ files, skipped }: { files: FileWithPath[]; skipped: number }) => {
    setDone(0);
    const named = files.map((body) => ({ name: nameOf(body), body }));
    return { outcomes: await fileMany(api, named, { onProgress: setDone }), skipped };
  });
  const total = run.variables?.files.length ?? 0;
  return (
    <Page title={t.title} lead={t.lead} back={{ to: '/clients', label: title }} wide>
      {run.isPending ? (
        <label className="progress">
          {t.progress(done, total)}
          <progress value={done || undefined} max={total} />
        </label>
      ) : (
        <FolderDrop onFiles={(files, skipped) => run.mutate({ files, skipped })} />
      )}
      {run.data && <Outcomes {...run.data} />}
    </Page>
  );
}
