import type { ReactNode } from 'react';
import { ButtonLink, Page, Paged, Section, useMessages, usePaged, useProfile } from '../../kit/index.ts';
import { LetterTable } from './letter-table.tsx';
import { messages } from './messages.ts';
import { WaitingLetter } from './waiting-card.tsx';

export default function Letters(): ReactNode {
  const [t, me] = [useMessages(messages), useProfile()];
  const waiting = usePaged('/letters', { params: { query: { scope: 'waiting' } } });
  const delivered = usePaged('/letters', { params: { query: { scope: 'delivered' } } });
  const settings = (
    <ButtonLink kind="secondary" to="/delivery">
      {t.delivery}
    </ButtonLink>
  );
  return (
    <Page title={t.letters} lead={t.lead} actions={settings} wide>
      <Section title={t.waiting}>
        <Paged query={waiting} empty={t.noneWaiting}>
          {(letters) => letters.map((letter) => <WaitingLetter key={letter.id} letter={letter} />)}
        </Paged>
      </Section>
      <Section title={t.delivered}>
        <Paged query={delivered} empty={t.noneDelivered}>
          {(letters) => <LetterTable letters={letters} withParty={letters.some(({ party }) => party.id !== me.id)} />}
        </Paged>
      </Section>
    </Page>
  );
}
