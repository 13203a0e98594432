import type { Reply } from '@portal/client';
import { whatWouldChangeIt } from '@portal/rules';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import {
  api,
  BasisLink,
  Button,
  ButtonLink,
  type Column,
  ConfirmButton,
  Empty,
  Loaded,
  Notice,
  Page,
  Problem,
  Section,
  Table,
  useAction,
  useFormats,
  useGet,
  useMessages,
} from '../../kit/index.ts';
import { consentToDelivery } from './consent.ts';
import { Meaning } from './meaning.tsx';
import { messages } from './messages.ts';

type Consents = Reply<'get', '/delivery-consents'>;

function Withdraw({ act }: { act(): Promise<unknown> }): ReactNode {
  const t = useMessages(messages);
  return (
    <ConfirmButton label={t.withdraw} question={t.withdrawQuestion} act={act}>
      {t.withdrawEffect}
    </ConfirmButton>
  );
}

function Own({ consents: { own, shutOut } }: { consents: Consents }): ReactNode {
  const [t, format] = [useMessages(messages), useFormats()];
  const consent = useAction((_: undefined, headers) => consentToDelivery({}, headers));
  return (
    <Section title={t.own}>
      {shutOut && (
        <Notice tone="warn" title={t.shutOut}>
          {t.shutOutWhy} {format.text(whatWouldChangeIt.noServedAttorney)} <BasisLink basis="§ 6 ust. 2" />
        </Notice>
      )}
      {own && <Notice tone={shutOut ? 'neutral' : 'good'} title={t.given(format.day(own.since))} />}
      {!own && !shutOut && <Notice tone="neutral" title={t.notGiven} />}
      <Meaning />
      <Problem error={consent.error} />
      <div className="row">
        {own ? (
          <Withdraw act={() => api.delete('/delivery-consents/own')} />
        ) : (
          <Button busy={consent.isPending} onClick={() => consent.mutate(undefined)}>
            {t.consent}
          </Button>
        )}
        <BasisLink basis="§ 6 ust. 1 pkt 1" />
      </div>
    </Section>
  );
}

function AsAttorney({ consents }: { consents: Consents['asAttorney'] }): ReactNode {
  const [t, format] = [useMessages(messages), useFormats()];
  const columns: Column<(typeof consents)[number]>[] = [
    { header: t.case, cell: ({ caseId, caseReference }) => <Link to={`/cases/${caseId}`}>{caseReference}</Link> },
    { header: t.party, cell: ({ party }) => party.name },
    { header: t.since, cell: ({ since }) => format.day(since) },
    {
      header: t.actions,
      unlabelled: true,
      cell: ({ caseId }) => (
        <Withdraw act={() => api.delete('/delivery-consents/cases/{caseId}', { params: { path: { caseId } } })} />
      ),
    },
  ];
  return (
    <Section title={t.asAttorney}>
      <p>
        {t.attorneyLead} <BasisLink basis="§ 6 ust. 1 pkt 2" />
      </p>
      {consents.length > 0 ? (
        <Table caption={t.asAttorney} rows={consents} columns={columns} rowKey={({ caseId }) => caseId} />
      ) : (
        <Empty>{t.noneAsAttorney}</Empty>
      )}
      <ButtonLink kind="secondary" to="/delivery/attorney">
        {t.add}
      </ButtonLink>
    </Section>
  );
}

const live = { refetchInterval: 10_000 };

function UnderWay(): ReactNode {
  const [t, format] = [useMessages(messages), useFormats()];
  return (
    <Loaded query={useGet('/procedures', { params: { query: { kind: 'consent', open: 'true' } } }, live)}>
      {({ items }) =>
        items.map(({ id, waitingFor, claim, lastDayOfWait }) => (
          <Notice key={id} title={waitingFor === 'power' ? t.waiting(claim.caseReference ?? '') : t.verifying}>
            {lastDayOfWait && t.waitingUntil(format.day(lastDayOfWait))}{' '}
            <Link to={`/procedures/${id}`}>{t.details}</Link>
          </Notice>
        ))
      }
    </Loaded>
  );
}

export default function Delivery(): ReactNode {
  const t = useMessages(messages);
  return (
    <Page title={t.title} lead={t.lead}>
      <UnderWay />
      <Loaded query={useGet('/delivery-consents', undefined, live)}>
        {(consents) => (
          <>
            <Own consents={consents} />
            <AsAttorney consents={consents.asAttorney} />
          </>
        )}
      </Loaded>
    </Page>
  );
}
