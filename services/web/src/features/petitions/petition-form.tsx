import type { Schemas } from '@portal/client';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import {
  Attachments,
  api,
  BasisLink,
  Checkbox,
  ConfirmButton,
  Form,
  onAccount,
  TextArea,
  TextField,
  useAccount,
  useForm,
  useGet,
  useMessages,
} from '../../kit/index.ts';
import { MatterField, MatterName } from '../cases/matters.tsx';
import { consentToDelivery } from '../delivery/consent.ts';
import { messages } from './messages.ts';
import { type Destination, draftKey } from './paths.ts';

interface PetitionFormProps {
  to: Destination;
  caseReference?: string;
  start: { subject: string; senderAddress: string };
}

export function PetitionForm({ to, caseReference, start }: PetitionFormProps): ReactNode {
  const [t, navigate, { account }] = [useMessages(messages), useNavigate(), useAccount()];
  const { accountId, caseId, replyTo } = to;
  const offersConsent = useGet('/delivery-consents').data?.own === null && account.role === 'owner';
  const form = useForm({
    initial: { ...start, matter: '', demand: '', files: [] as Schemas['File'][], consent: false },
    draft: draftKey(to),
    validate: ({ matter, subject, demand, senderAddress }) => ({
      matter: !caseId && !matter && t.missing.matter,
      subject: !subject.trim() && t.missing.subject,
      demand: !demand.trim() && t.missing.demand,
      senderAddress: !senderAddress.trim() && t.missing.address,
    }),
    async submit({ matter, subject, demand, senderAddress, files, consent }, headers) {
      const body = {
        caseId,
        replyTo,
        matter: matter || undefined,
        subject,
        demand,
        senderAddress,
        fileIds: files.map(({ id }) => id),
      };
      const lodged = await api.post('/accounts/{accountId}/petitions', { ...onAccount(accountId), body, headers });
      // The petition stands whatever becomes of this, and the next page says whether the consent does.
      if (consent && offersConsent) await consentToDelivery().catch(() => {});
      return lodged;
    },
    onDone: ({ id }) => navigate(`/petitions/${id}/lodged`, { replace: true }),
  });
  const { matter, subject, demand, senderAddress, files, consent } = form.values;

  async function discard(): Promise<void> {
    await api.delete('/drafts/{key}', { params: { path: { key: draftKey(to) } } });
    await Promise.allSettled(files.map(({ id }) => api.delete('/files/{id}', { params: { path: { id } } })));
  }
  const discarding = form.draft && (
    <ConfirmButton label={t.discard} question={t.discardQuestion} act={discard} onDone={() => navigate('/')} />
  );

  return (
    <Form
      form={form}
      submit={t.send}
      actions={discarding}
      review={[
        [t.account, account.name],
        caseId ? [t.case, caseReference] : [t.matter, <MatterName key="matter" code={matter} />],
        [t.subject, subject],
        [t.demand, demand],
        [t.address, senderAddress],
        [t.attachments, files.map(({ name }) => name).join('\n')],
        [t.consent, offersConsent && (consent ? t.yes : t.no)],
      ]}
    >
      {!caseId && (
        <MatterField
          {...form.field('matter')}
          hint={
            <>
              {t.matterHint} <BasisLink basis="§ 12" />
            </>
          }
          listedOnly
        />
      )}
      <TextField {...form.field('subject')} label={t.subject} />
      <TextArea {...form.field('demand')} label={t.demand} hint={t.demandHint} rows={10} />
      <TextField {...form.field('senderAddress')} label={t.address} autoComplete="street-address" />
      <Attachments {...form.field('files', 'fileIds')} label={t.attachments} hint={t.attachmentsHint} optional />
      {offersConsent && <Checkbox {...form.field('consent')} label={t.consent} hint={t.consentHint} />}
    </Form>
  );
}
