import { whatWouldChangeIt } from '@portal/rules';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import {
  BasisLink,
  Card,
  capacityMessages,
  Facts,
  Page,
  Refusal,
  Slot,
  Tag,
  useAccount,
  useFormats,
  useMessages,
} from '../../kit/index.ts';
import { messages } from './messages.ts';
import './accounts.css';

const pages = { view: 'documents', file: 'declarations', petition: 'cases', manage: 'access', block: 'block' } as const;

function Rights(): ReactNode {
  const [t, format] = [useMessages(messages), useFormats()];
  const { permissions } = useAccount();
  return (
    <ul className="rights">
      {(Object.keys(pages) as (keyof typeof pages)[]).map((action) => {
        const { allowed, basis, missing } = permissions[action];
        return (
          <li key={action}>
            <Tag tone={allowed ? 'good' : 'neutral'}>{allowed ? t.yes : t.no}</Tag>
            <div>
              <div className="row apart">
                {allowed ? <Link to={pages[action]}>{t.may[action]}</Link> : t.may[action]}
                <BasisLink basis={basis} />
              </div>
              <p className="muted">{missing.map((condition) => format.text(whatWouldChangeIt[condition])).join(' ')}</p>
            </div>
          </li>
        );
      })}
    </ul>
  );
}

export default function Overview(): ReactNode {
  const [t, capacities] = [useMessages(messages), useMessages(capacityMessages)];
  const open = useAccount();
  const { holder, kind, view } = open.account;
  return (
    <Page title={t.overview} wide>
      <div className="overview">
        <Card title={t.whatMayI}>
          <Rights />
        </Card>
        {holder ? (
          <Card title={t.inRegister}>
            <Facts
              rows={[
                [t.kind, t.kinds[kind]],
                ['PESEL', holder.pesel],
                ['NIP', holder.nip],
                [t.address, holder.address],
                [t.capacity, holder.capacities.map((capacity) => capacities[capacity]).join(', ')],
              ]}
            />
          </Card>
        ) : (
          <Refusal decision={view} title={t.cannotView} />
        )}
      </div>
      <Slot name="account.overview" {...open} />
    </Page>
  );
}
