import type { Caller } from '@portal/platform';
import type { Holder } from '@portal/proto';
import type { Localised } from '@portal/rules';
import type { DeclarationCheck } from '@portal/xml';
import type { Deps } from '../deps.ts';
import { holderOf } from '../documents/access.ts';
import { documentsProblem } from '../problems.ts';

export type SoundDeclaration = DeclarationCheck & Required<Pick<DeclarationCheck, 'form'>>;

/** At least one number is given, and each that is given is the holder's. */
function names(holder: Holder, { nip, pesel }: { nip?: string | null; pesel?: string | null }): boolean {
  const agree = (given?: string | null, held?: string) => !given || !held || given === held;
  return (
    ((!!nip && nip === holder.nip) || (!!pesel && pesel === holder.pesel)) &&
    agree(nip, holder.nip) &&
    agree(pesel, holder.pesel)
  );
}

/** Art. 3b: one signature, and it must be the filer's. */
async function requireOwnSignature(deps: Deps, caller: Caller, bytes: Uint8Array, signatures: number): Promise<void> {
  const refusal = (...messages: Localised[]) =>
    documentsProblem('signature-refused', { detail: messages[0], errors: messages.map((message) => ({ message })) });
  if (signatures > 1) {
    throw refusal({ pl: 'Deklaracja może mieć tylko jeden podpis.', en: 'A declaration may have only one signature.' });
  }
  const { trusted, reasons, signer } = await deps.checker.verify(bytes, { trust: deps.trust, at: new Date() });
  if (!trusted) throw refusal(...reasons.map(({ message }) => message));
  if (!signer || signer.kind === 'seal' || !names(await holderOf(deps, caller.id), signer)) {
    throw refusal({
      pl: 'Deklarację podpisał ktoś inny. Musi ją złożyć osoba, która ją podpisała.',
      en: 'Someone else signed the declaration. It must be filed by the person who signed it.',
    });
  }
}

/** Everything about a declaration that its bytes and the register can tell. Throws the problem that refuses it. */
export async function examine(
  deps: Deps,
  caller: Caller,
  accountId: string,
  bytes: Uint8Array,
): Promise<SoundDeclaration> {
  const check = await deps.checker.check(bytes, await deps.forms());
  const { form, errors, problems, taxpayer, signatures } = check;
  if (!form || !check.valid || problems.length > 0) {
    throw documentsProblem('invalid-declaration', { errors: [...errors, ...problems] });
  }
  if (!names(await holderOf(deps, accountId), taxpayer)) {
    const number = taxpayer.nip ? `NIP ${taxpayer.nip}` : `PESEL ${taxpayer.pesel ?? '?'}`;
    const message = {
      pl: `Deklaracja wskazuje ${number}. Popraw numer albo wybierz właściwe konto.`,
      en: `The declaration names ${number}. Correct the number, or choose the right account.`,
    };
    throw documentsProblem('wrong-taxpayer', {
      detail: message,
      errors: [{ element: taxpayer.nip ? 'NIP' : 'PESEL', message }],
    });
  }
  if (signatures > 0) await requireOwnSignature(deps, caller, bytes, signatures);
  return { ...check, form };
}
