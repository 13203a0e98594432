import type { Schemas } from '@portal/client';
import type { ReactNode } from 'react';
import { Link, useParams } from 'react-router';
import {
  AccountBar,
  api,
  ButtonLink,
  byId,
  Confirmation,
  DownloadButton,
  Loaded,
  Notice,
  Page,
  PageFor,
  Section,
  useFormats,
  useGet,
  useMessages,
  useProfile,
} from '../../kit/index.ts';
import { messages } from './messages.ts';

function Delivery({ petition: { account, caseId } }: { petition: Schemas['Document'] }): ReactNode {
  const t = useMessages(messages);
  const isOwn = account.id === useProfile().id;
  return (
    <Loaded query={useGet('/delivery-consents')}>
      {({ own, asAttorney }) => {
        const consented = isOwn ? own !== null : asAttorney.some((consent) => consent.caseId === caseId);
        return (
          <Notice>
            {consented ? t.consented : t.notConsented}{' '}
            <Link to={isOwn || consented ? '/delivery' : `/delivery/attorney?case=${caseId}`}>{t.delivery}</Link>
          </Notice>
        );
      }}
    </Loaded>
  );
}

export default function Lodged(): ReactNode {
  const [t, format] = [useMessages(messages), useFormats()];
  const { id = '' } = useParams();
  return (
    <PageFor query={useGet('/documents/{id}', byId(id))}>
      {(petition) => (
        <>
          <AccountBar account={petition.account} />
          <Page title={t.lodged} lead={petition.title}>
            <Confirmation title={t.yourReference} reference={petition.reference}>
              {format.instant(petition.recordedAt)}
            </Confirmation>
            <div className="row">
              <DownloadButton kind="primary" file={() => api.get('/documents/{id}/receipt', byId(id))}>
                {t.receipt}
              </DownloadButton>
              <ButtonLink kind="secondary" to={`/cases/${petition.caseId}`}>
                {t.toCase}
              </ButtonLink>
            </div>
            <Section title={t.whatNext}>
              <p>{t.review}</p>
              <Delivery petition={petition} />
            </Section>
          </Page>
        </>
      )}
    </PageFor>
  );
}
