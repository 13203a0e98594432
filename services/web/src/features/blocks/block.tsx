import { basisOfBlock } from '@portal/rules';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import {
  api,
  BasisLink,
  ButtonLink,
  Card,
  Checkbox,
  Form,
  onAccount,
  Page,
  Refusal,
  useAccount,
  useForm,
  useMessages,
} from '../../kit/index.ts';
import { messages } from './messages.ts';

export default function Block(): ReactNode {
  const t = useMessages(messages);
  const { account, permissions } = useAccount();
  const navigate = useNavigate();
  const form = useForm({
    initial: { understood: false },
    validate: ({ understood }) => ({ understood: !understood && t.mustUnderstand }),
    submit: (_, headers) => api.post('/accounts/{accountId}/blocks', { ...onAccount(account.id), headers }),
    onDone: (block) => navigate('/blocked', { replace: true, state: { block, name: account.name } }),
  });
  const kind = permissions.blockKind;
  if (!permissions.block.allowed || !kind || kind === 'minister') {
    return (
      <Page title={t.title}>
        <Refusal decision={permissions.block} />
      </Page>
    );
  }
  const consequences = {
    owner: [t.barsYou, t.shutsOthersOut, t.paperLetters],
    representative: [t.shutsEveryoneOut, t.paperLetters],
    primary: [t.shutsEveryoneOut, t.paperLetters],
    own: [t.shutsYouOut],
  }[kind];
  const keep = (
    <ButtonLink kind="secondary" to={`/accounts/${account.id}`}>
      {t.keep}
    </ButtonLink>
  );
  return (
    <Page title={t.title} lead={kind === 'own' ? t.leadOwn : t.lead}>
      <Card title={t.whatHappens}>
        <ul className="stack tight">
          {[...consequences, t.atOnce, t.noWayBack].map((consequence) => (
            <li key={consequence}>{consequence}</li>
          ))}
        </ul>
        <BasisLink basis={kind === 'owner' ? '§ 9 ust. 2 pkt 1' : basisOfBlock[kind]} />
      </Card>
      <Form form={form} submit={t.block} actions={keep} danger>
        <Checkbox {...form.field('understood')} label={t.understand} />
      </Form>
    </Page>
  );
}
