import type { Schemas } from '@portal/client';
import type { ReactNode } from 'react';
import { useSearchParams } from 'react-router';
import {
  Attachments,
  ButtonLink,
  Confirmation,
  Form,
  type FormState,
  Loaded,
  onAccount,
  Page,
  TextField,
  useGet,
  useMessages,
  usePortal,
} from '../../kit/index.ts';
import { LookUpForm } from '../holders/look-up-form.tsx';
import { filingMessages, messages } from './messages.ts';

/** A declaration or petition on paper (§ 1) goes straight onto an account, so the clerk finds that account first. */
export function FilingPage({
  kind,
  children,
}: {
  kind: 'declaration' | 'petition';
  children(accountId: string): ReactNode;
}): ReactNode {
  const [t, words] = [useMessages(filingMessages), useMessages(messages)];
  const [search, setSearch] = useSearchParams();
  const accountId = search.get('account');
  const holder = useGet('/holders/{accountId}', onAccount(accountId ?? ''), { enabled: !!accountId });
  return (
    <Page
      title={words.kinds[kind]}
      caption={words.enter}
      lead={accountId ? holder.data?.name : t.whose}
      back={{ to: '/desk/papers/new', label: words.whatCame }}
    >
      {accountId ? (
        <Loaded query={holder}>{({ id }) => children(id)}</Loaded>
      ) : (
        <LookUpForm onFound={({ id }) => setSearch({ account: id })} />
      )}
    </Page>
  );
}

interface Scanned {
  receivedOn: string;
  scans: Schemas['File'][];
}

export function FilingForm<Values extends Scanned>({
  form,
  children,
}: {
  form: FormState<Values, Schemas['Document']>;
  children: ReactNode;
}): ReactNode {
  const [t, words, { today }] = [useMessages(filingMessages), useMessages(messages), usePortal()];
  const shared = form as unknown as FormState<Scanned>;
  if (form.result) {
    return (
      <>
        <Confirmation title={t.saved} reference={form.result.reference} />
        <div className="row">
          <ButtonLink to={`/documents/${form.result.id}`}>{t.view}</ButtonLink>
          <ButtonLink kind="secondary" to="/desk/papers/new">
            {words.another}
          </ButtonLink>
        </div>
      </>
    );
  }
  return (
    <Form form={form} submit={t.save}>
      <TextField {...shared.field('receivedOn')} type="date" max={today} label={t.receivedOn} />
      {children}
      <Attachments {...shared.field('scans', 'scanId')} label={t.scan} single />
    </Form>
  );
}
