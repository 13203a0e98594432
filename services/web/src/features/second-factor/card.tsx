import type { ReactNode } from 'react';
import { ButtonLink, Section, useMessages, useProfile } from '../../kit/index.ts';
import { messages } from './messages.ts';

export default function SecondFactorCard(): ReactNode {
  const [t, { secondFactor }] = [useMessages(messages), useProfile()];
  return (
    <Section title={t.title}>
      <p>{t.state[secondFactor]}</p>
      <ButtonLink kind="secondary" to="/profile/second-factor">
        {secondFactor === 'on' ? t.turnOff : t.turnOn}
      </ButtonLink>
    </Section>
  );
}
