import type { Reply } from '@portal/client';
import type { ReactNode } from 'react';
import {
  api,
  DownloadButton,
  Facts,
  FileDrop,
  Loaded,
  Notice,
  Page,
  Problem,
  Section,
  useAction,
  useFormats,
  useGet,
  useMessages,
} from '../../kit/index.ts';
import { messages } from './messages.ts';

function Verdict({ receipt, onRecord, reasons }: Reply<'post', '/receipt-checks'>): ReactNode {
  const t = useMessages(messages);
  const { text, day } = useFormats();
  if (!receipt) {
    return (
      <Notice tone="bad" title={t.notGenuine}>
        {reasons.map(text).join(' ')}
      </Notice>
    );
  }
  const { holder } = receipt;
  return (
    <>
      <Notice tone={receipt.test || !onRecord ? 'warn' : 'good'} title={receipt.test ? t.test : t.genuine}>
        {!onRecord && t.notOnRecord}
      </Notice>
      <Facts
        rows={[
          [t.kind, t.kinds[receipt.kind]],
          [t.reference, receipt.reference],
          [t.date, day(receipt.date)],
          [t.about, [receipt.title, receipt.period].filter(Boolean).join(', ')],
          [t.holder, holder.name],
          ['PESEL', holder.pesel],
          ['NIP', holder.nip],
          [t.by, receipt.by],
          [t.addressee, receipt.delivery?.addressee],
          ['SHA-256', receipt.sha256],
          ...receipt.attachments.map(({ name, sha256 }, index): [string, string] => [`${index + 1}. ${name}`, sha256]),
        ]}
      />
    </>
  );
}

function Seals(): ReactNode {
  const t = useMessages(messages);
  const { day } = useFormats();
  return (
    <Section title={t.seals}>
      <p>{t.offline}</p>
      <Loaded query={useGet('/seals')}>
        {({ items }) =>
          items.map(({ name, current, firstUsedAt, fingerprint }) => (
            <Facts
              key={fingerprint}
              rows={[
                [t.seal, `${name} (${current ? t.current : t.retired})`],
                [t.since, day(firstUsedAt)],
                [t.fingerprint, fingerprint],
              ]}
            />
          ))
        }
      </Loaded>
      <div className="row">
        <DownloadButton file={() => api.get('/seals.pem')}>{t.certificates}</DownloadButton>
        <DownloadButton file={() => api.get('/schemas/receipt.xsd')}>{t.schema}</DownloadButton>
      </div>
    </Section>
  );
}

export default function CheckReceipt(): ReactNode {
  const t = useMessages(messages);
  const check = useAction((body: File) => api.post('/receipt-checks', { body }));
  return (
    <Page title={t.title} lead={t.lead}>
      <FileDrop label={t.file} hint={t.fileHint} onFile={check.mutate} progress={check.isPending ? 1 : undefined} />
      <Problem error={check.error} />
      {check.data && <Verdict {...check.data} />}
      <Seals />
    </Page>
  );
}
