import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { Page, useMessages } from '../../kit/index.ts';
import { LookUpForm } from './look-up-form.tsx';
import { messages } from './messages.ts';

export default function LookUp(): ReactNode {
  const [t, navigate] = [useMessages(messages), useNavigate()];
  return (
    <Page title={t.lookUp} lead={t.lookUpLead}>
      <LookUpForm onFound={({ id }) => navigate(`/desk/holders/${id}`)} />
    </Page>
  );
}
