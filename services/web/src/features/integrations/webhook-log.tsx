import type { Schemas } from '@portal/client';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import {
  api,
  Button,
  byId,
  type Column,
  Page,
  Paged,
  Problem,
  Table,
  Tag,
  useAction,
  useFormats,
  useGet,
  useMessages,
  usePaged,
} from '../../kit/index.ts';
import { webhookMessages } from './messages.ts';

const tones = { pending: 'info', delivered: 'good', failed: 'bad', withheld: 'neutral' } as const;

export default function WebhookLog(): ReactNode {
  const [t, format, { id = '' }] = [useMessages(webhookMessages), useFormats(), useParams()];
  const url = useGet('/webhooks').data?.items.find((webhook) => webhook.id === id)?.url;
  const deliveries = usePaged('/webhooks/{id}/deliveries', byId(id), { refetchInterval: 3000 });
  const resend = useAction((deliveryId: string, headers) =>
    api.post('/webhooks/{id}/deliveries/{deliveryId}/resending', { params: { path: { id, deliveryId } }, headers }),
  );
  const columns: Column<Schemas['WebhookDelivery']>[] = [
    {
      header: t.event,
      cell: ({ type, eventId }) => (
        <>
          <code>{type}</code>
          <span className="caption">{eventId}</span>
        </>
      ),
    },
    { header: t.state, cell: ({ state }) => <Tag tone={tones[state]}>{t.states[state]}</Tag> },
    {
      header: t.attempts,
      cell: ({ attempts }) =>
        attempts.map(({ at, status, failure }) => (
          <div key={at}>
            {[format.instant(at), status && `HTTP ${status}`, failure && t.failures[failure]]
              .filter(Boolean)
              .join(' · ')}
          </div>
        )),
    },
    {
      header: t.resend,
      unlabelled: true,
      cell: (delivery) => (
        <Button kind="secondary" busy={resend.isPending} onClick={() => resend.mutate(delivery.id)}>
          {t.resend}
        </Button>
      ),
    },
  ];
  return (
    <Page title={t.log} lead={url && <code>{url}</code>} back={{ to: '/profile/webhooks', label: t.title }} wide>
      <Problem error={resend.error} />
      <Paged query={deliveries} empty={t.emptyLog}>
        {(rows) => <Table caption={t.log} rows={rows} columns={columns} />}
      </Paged>
    </Page>
  );
}
