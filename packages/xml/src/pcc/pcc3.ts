import { type PccTax, type PccTransaction, parseDay, parseTaxIdentifier, pccTax, pccTransactions } from '@portal/rules';
import { z } from 'zod';
import { element, field, serialise, type XmlNode } from '../documents/build.ts';
import type { Form } from '../forms/form.ts';
import { ownForm } from '../forms/own-forms.ts';

/** PCC-3 (6) as far as `buildPcc3` writes it, so that the guided form needs no imported schema. */
export const guidedPcc3Form: Form = {
  ...ownForm('pcc-3.json', 'pcc-3-guided.xsd', 'http://crd.gov.pl/wzor/2023/12/13/13064/'),
  partial: true,
};

const text = (most: number) => z.string().trim().min(1).max(most);
const optionalText = (most: number) => z.string().trim().max(most).optional();
const saying = (pl: string, en: string) => ({ message: en, params: { pl, en } });
const dayFrom = (first: string) =>
  z
    .string()
    .refine(
      (day) => parseDay(day) && day >= first && day <= '2050-12-31',
      saying(`Podaj datę w postaci RRRR-MM-DD, od ${first}.`, `Give a date from ${first} on, as YYYY-MM-DD.`),
    );

/** The limits are the official schema's. */
export const pcc3Answers = z.object({
  transaction: z.enum(pccTransactions),
  /** The market value, or the sum lent. */
  valueInGroszy: z.int().positive().max(1e15),
  date: dayFrom('2024-01-01'),
  description: text(3500),
  officeCode: z
    .string()
    .refine(
      (code) => /^\d{4}$/.test(code),
      saying('Podaj czterocyfrowy kod urzędu skarbowego.', 'Give the four-digit code of a tax office.'),
    ),
  taxpayer: z.object({
    identifier: z.string().refine(parseTaxIdentifier, saying('Podaj PESEL albo NIP.', 'Give a PESEL or a NIP.')),
    givenName: text(30),
    surname: text(81),
    birthDate: dayFrom('1900-01-01'),
  }),
  address: z.object({
    voivodeship: text(36),
    county: text(36),
    commune: text(36),
    street: optionalText(65),
    building: text(9),
    flat: optionalText(10),
    town: text(56),
    postalCode: text(8),
  }),
  thingAbroad: z.boolean().optional(),
  signedAbroad: z.boolean().optional(),
  correction: z.boolean().optional(),
});

export type Pcc3Answers = z.infer<typeof pcc3Answers>;

const fields = (values: Record<string, string | number | undefined>) =>
  Object.entries(values).map(([name, value]) => field(name, value === '' ? undefined : value));

function header({ correction, date, officeCode }: Pcc3Answers): XmlNode {
  const code = { kodSystemowy: 'PCC-3 (6)', kodPodatku: 'PCC', rodzajZobowiazania: 'Z', wersjaSchemy: '1-0E' };
  return element(
    'Naglowek',
    {},
    element('KodFormularza', code, 'PCC-3'),
    field('WariantFormularza', 6),
    element('CelZlozenia', { poz: 'P_6' }, correction ? '2' : '1'),
    element('Data', { poz: 'P_4' }, date),
    field('KodUrzedu', officeCode),
  );
}

function subject({ taxpayer, address }: Pcc3Answers): XmlNode {
  const identifier = parseTaxIdentifier(taxpayer.identifier);
  const person = fields({
    [identifier?.kind === 'nip' ? 'NIP' : 'PESEL']: identifier?.value,
    ImiePierwsze: taxpayer.givenName,
    Nazwisko: taxpayer.surname,
    DataUrodzenia: taxpayer.birthDate,
  });
  const home = fields({
    KodKraju: 'PL',
    Wojewodztwo: address.voivodeship,
    Powiat: address.county,
    Gmina: address.commune,
    Ulica: address.street,
    NrDomu: address.building,
    NrLokalu: address.flat,
    Miejscowosc: address.town,
    KodPocztowy: address.postalCode,
  });
  return element(
    'Podmiot1',
    { rola: 'Podatnik' },
    element('OsobaFizyczna', {}, ...person),
    element('AdresZamieszkaniaSiedziby', { rodzajAdresu: 'RAD' }, element('AdresPol', {}, ...home)),
  );
}

function taxBoxes(transaction: PccTransaction, { base, ratePercent, tax }: PccTax): Record<string, number> {
  if (transaction === 'loan') return { P_31: base, P_32: ratePercent, P_33: tax };
  return transaction === 'rights-sale' ? { P_24: base, P_25: tax } : { P_26: base, P_27: tax };
}

/** The PCC-3 (6) of a sole buyer or borrower. Throws for bad answers, and for a sale that `pccTax` finds exempt. */
export function buildPcc3(given: Pcc3Answers): Buffer {
  const answers = pcc3Answers.parse(given);
  const due = pccTax(answers.transaction, answers.valueInGroszy);
  if (due.exempt) throw new RangeError('This sale is exempt, and needs no PCC-3');
  const details = fields({
    P_7: 5, // not liable jointly, nor a partner or a party to an exchange
    P_20: 1, // a contract
    P_21: answers.thingAbroad ? 2 : 1,
    P_22: answers.signedAbroad ? 2 : 1,
    P_23: answers.description,
    ...taxBoxes(answers.transaction, due),
    P_46: due.tax,
    P_53: due.tax,
  });
  const parts = [
    header(answers),
    subject(answers),
    element('PozycjeSzczegolowe', {}, ...details),
    field('Pouczenia', 1),
  ];
  return serialise(element('Deklaracja', { xmlns: guidedPcc3Form.namespace }, ...parts));
}
