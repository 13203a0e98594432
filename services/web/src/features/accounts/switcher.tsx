import type { Schemas } from '@portal/client';
import { type ReactNode, useState } from 'react';
import { Link, useNavigate } from 'react-router';
import {
  Button,
  ButtonLink,
  type Column,
  Empty,
  Loaded,
  Page,
  roleMessages,
  Table,
  Tag,
  TextField,
  useFormats,
  useMessages,
  useMyAccounts,
} from '../../kit/index.ts';
import { messages } from './messages.ts';
import { search } from './search.ts';

type Account = Schemas['Account'];

const pageSize = 25;
const worthSearching = 6;

function Accounts({ accounts }: { accounts: Account[] }): ReactNode {
  const [t, roles, format] = [useMessages(messages), useMessages(roleMessages), useFormats()];
  const navigate = useNavigate();
  const [typed, setTyped] = useState('');
  const [shown, setShown] = useState(pageSize);
  const found = search(accounts, typed);

  const access = ({ view, lastDay }: Account) => {
    if (view.allowed)
      return <Tag tone={lastDay ? 'warn' : 'good'}>{lastDay ? t.until(format.day(lastDay)) : t.open}</Tag>;
    return view.missing.some((condition) => condition.startsWith('unblocked')) ? (
      <Tag tone="bad">{t.blocked}</Tag>
    ) : (
      <Tag>{t.noView}</Tag>
    );
  };
  const columns: Column<Account>[] = [
    { header: t.account, cell: ({ id, name }) => <Link to={`/accounts/${id}`}>{name}</Link> },
    { header: t.identifier, cell: ({ holder }) => holder?.pesel ?? holder?.nip },
    { header: t.role, cell: ({ role }) => roles[role] },
    { header: t.access, cell: access },
  ];
  return (
    <>
      {accounts.length >= worthSearching && (
        <search className="stack tight">
          <TextField
            type="search"
            label={t.search}
            hint={t.searchHint}
            value={typed}
            onChange={setTyped}
            onKeyDown={({ key }) => key === 'Enter' && found[0] && navigate(`/accounts/${found[0].id}`)}
          />
          <p className="muted" role="status">
            {t.count(found.length)}
          </p>
        </search>
      )}
      {found.length > 0 ? (
        <Table caption={t.title} rows={found.slice(0, shown)} columns={columns} />
      ) : (
        <Empty>{t.noneFound}</Empty>
      )}
      {found.length > shown && (
        <Button kind="secondary" onClick={() => setShown(shown * 3)}>
          {t.more}
        </Button>
      )}
    </>
  );
}

export default function Switcher(): ReactNode {
  const t = useMessages(messages);
  const ask = (
    <ButtonLink kind="secondary" to="/access/request">
      {t.ask}
    </ButtonLink>
  );
  return (
    <Page title={t.title} lead={t.lead} actions={ask} wide>
      <Loaded query={useMyAccounts()}>{(accounts) => <Accounts accounts={accounts} />}</Loaded>
    </Page>
  );
}
