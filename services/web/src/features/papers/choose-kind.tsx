import type { ReactNode } from 'react';
import { useSearchParams } from 'react-router';
import { Need, Page, Section, useMessages } from '../../kit/index.ts';
import { paperPath } from './kinds.ts';
import { messages } from './messages.ts';
import './papers.css';

const groups = [
  ['powers', ['power', 'end-power']],
  ['filings', ['declaration', 'petition']],
  ['access', ['appointment', 'end-access', 'block', 'unblock']],
  ['delivery', ['consent', 'withdraw-consent', 'name-attorney']],
] as const;

export default function ChooseKind(): ReactNode {
  const t = useMessages(messages);
  const account = useSearchParams()[0].get('account') ?? undefined;
  return (
    <Page title={t.whatCame} back={{ to: '/desk/papers', label: t.papers }} wide>
      <div className="grid halves">
        {groups.map(([group, kinds]) => (
          <Section key={group} title={t.groups[group]}>
            {kinds.map((kind) => (
              <Need key={kind} to={paperPath(kind, { account })} title={t.kinds[kind]} />
            ))}
          </Section>
        ))}
      </div>
    </Page>
  );
}
