import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useSearchParams } from 'react-router';
import {
  api,
  BasisLink,
  byId,
  Loaded,
  Notice,
  onAccount,
  Page,
  Refusal,
  useAccount,
  useFormats,
  useMessages,
  useProfile,
} from '../../kit/index.ts';
import { messages } from './messages.ts';
import { type Destination, draftKey } from './paths.ts';
import { usePermissionsIn } from './permissions.ts';
import { PetitionForm } from './petition-form.tsx';

async function backgroundOf({ caseId, replyTo }: Destination, myId: string) {
  const [inCase, letter, own] = await Promise.all([
    caseId ? api.get('/cases/{id}', byId(caseId)) : undefined,
    replyTo ? api.get('/letters/{id}', byId(replyTo)) : undefined,
    // Only to save typing: an attorney with no capacity of their own cannot view their account.
    api.get('/accounts/{accountId}', onAccount(myId)).catch(() => undefined),
  ]);
  return { inCase, letter, address: own?.holder?.address ?? '' };
}

export default function Lodge(): ReactNode {
  const [t, format, me, { account }] = [useMessages(messages), useFormats(), useProfile(), useAccount()];
  const [search] = useSearchParams();
  const to = {
    accountId: account.id,
    caseId: search.get('case') ?? undefined,
    replyTo: search.get('replyTo') ?? undefined,
  };
  const permissions = usePermissionsIn(to);
  const background = useQuery({ queryKey: ['petition form', to], queryFn: () => backgroundOf(to, me.id) });
  const { inCase, letter } = background.data ?? {};
  const { term, about } = letter ?? {};
  const subject = term && about ? t.replySubjects[term.remedy](about.reference) : '';
  const decision = permissions.data?.petition;
  const lead = decision?.allowed && (
    <>
      {t.lead} <BasisLink basis={decision.basis} />
    </>
  );

  return (
    <Page
      title={term ? t.replyTitles[term.remedy] : t.title}
      caption={inCase && `${t.case} ${inCase.reference}`}
      lead={lead}
      back={inCase && { to: `/cases/${inCase.id}`, label: inCase.title }}
    >
      {term && <Notice title={about?.subject}>{t.lastDay(format.day(term.lastDay))}</Notice>}
      <Loaded query={permissions}>
        {({ petition }) =>
          petition.allowed ? (
            <Loaded query={background}>
              {({ address }) => (
                <PetitionForm
                  key={draftKey(to)}
                  to={to}
                  caseReference={inCase?.reference}
                  start={{ subject, senderAddress: address }}
                />
              )}
            </Loaded>
          ) : (
            <Refusal decision={petition} />
          )
        }
      </Loaded>
    </Page>
  );
}
