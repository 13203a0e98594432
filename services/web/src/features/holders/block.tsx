import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { api, BasisLink, Form, Notice, onAccount, Page, TextArea, useForm, useMessages } from '../../kit/index.ts';
import { backTo, type Holder, HolderFor } from './holder-for.tsx';
import { messages } from './messages.ts';

function BlockForm({ holder }: { holder: Holder }): ReactNode {
  const [t, navigate] = [useMessages(messages), useNavigate()];
  const form = useForm({
    initial: { reason: '' },
    submit: (body) => api.put('/accounts/{accountId}/blocks/minister', { ...onAccount(holder.id), body }),
    onDone: () => navigate(backTo(holder).to),
  });
  return (
    <Page title={t.block} back={backTo(holder)}>
      <Notice tone="warn" title={holder.name}>
        {t.blockLead} <BasisLink basis="§ 11" />
      </Notice>
      <Form form={form} submit={t.block} danger>
        <TextArea {...form.field('reason')} label={t.reason} hint={t.reasonHint} />
      </Form>
    </Page>
  );
}

export default function Block(): ReactNode {
  return <HolderFor>{(holder) => <BlockForm holder={holder} />}</HolderFor>;
}
