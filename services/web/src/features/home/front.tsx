import type { ReactNode } from 'react';
import { BasisLink, ButtonLink, Notice, Page, Slot, useMessages } from '../../kit/index.ts';
import { messages } from './messages.ts';

const offers = [
  ['file', '§ 4 pkt 1'],
  ['share', '§ 3 ust. 2'],
  ['letters', '§ 6 ust. 1 pkt 1'],
] as const;

function Arches(): ReactNode {
  return (
    <svg className="arches" viewBox="0 0 300 280" aria-hidden="true">
      <path d="M10 280V150a140 140 0 0 1 280 0v130z" />
      <path d="M45 280V155a105 105 0 0 1 210 0v125z" />
      <path d="M80 280V160a70 70 0 0 1 140 0v120z" />
      <text x="150" y="228">
        §
      </text>
    </svg>
  );
}

export function Front(): ReactNode {
  const t = useMessages(messages).front;
  return (
    <div className="stack front">
      <div className="hero">
        <Page title={t.title} lead={t.lead}>
          <div className="row">
            <ButtonLink to="/sign-in">{t.signIn}</ButtonLink>
            <ButtonLink kind="secondary" to="/register">
              {t.register}
            </ButtonLink>
          </div>
        </Page>
        <Arches />
      </div>
      <div className="grid">
        {offers.map(([name, basis]) => (
          <section key={name} className="stack tight">
            <h2>{t.offers[name].title}</h2>
            <p>
              {t.offers[name].text} <BasisLink basis={basis} />
            </p>
          </section>
        ))}
      </div>
      <Notice tone="neutral" title={t.notOfficial}>
        {t.repealed}
      </Notice>
      <Slot name="front.extras" quiet />
    </div>
  );
}
