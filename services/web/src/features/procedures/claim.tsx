import { parseTaxIdentifier } from '@portal/rules';
import type { ReactNode } from 'react';
import { type FormState, TextField, useMessages } from '../../kit/index.ts';
import { messages } from './form-messages.ts';

export interface Claim {
  givenName: string;
  surname: string;
  identifier: string;
}

export const noClaim: Claim = { givenName: '', surname: '', identifier: '' };

/** Slips are caught before the answers are checked, and before they count as a mismatch. */
export function useClaimFaults(): (claim: Claim, ofPerson: boolean) => Record<keyof Claim, string | false> {
  const t = useMessages(messages);
  return ({ givenName, surname, identifier }, ofPerson) => {
    const kind = parseTaxIdentifier(identifier)?.kind;
    return {
      givenName: ofPerson && !givenName.trim() && t.required,
      surname: ofPerson && !surname.trim() && t.required,
      identifier: ofPerson ? !kind && t.badIdentifier : kind !== 'nip' && t.badNip,
    };
  };
}

export function PersonFields<Values extends Claim>({ form }: { form: FormState<Values> }): ReactNode {
  const t = useMessages(messages);
  return (
    <>
      <TextField {...form.field('givenName')} label={t.givenName} autoComplete="off" />
      <TextField {...form.field('surname')} label={t.surname} hint={t.surnameHint} autoComplete="off" />
      <TextField {...form.field('identifier')} label={t.identifier} inputMode="numeric" autoComplete="off" short />
    </>
  );
}
