import { defineMessages } from '../../i18n/messages.ts';

export const messages = defineMessages({
  title: { pl: 'Formularze', en: 'Forms' },
  lead: { pl: 'Deklaracje, które portal przyjmuje.', en: 'The declarations that the portal takes.' },
  form: { pl: 'Formularz', en: 'Form' },
  matter: { pl: 'Rodzaj sprawy', en: 'Matter' },
  filed: { pl: 'Składany', en: 'Filed' },
  once: { pl: 'raz za okres', en: 'once a period' },
  anyTime: { pl: 'w miarę potrzeby', en: 'as needed' },
  partial: { pl: 'tylko z kreatora', en: 'guided form only' },
  notListed: { pl: 'poza katalogiem z § 12', en: 'not listed under § 12' },
  import: { pl: 'Wczytaj oficjalne schematy', en: 'Import official schemas' },
  zip: { pl: 'Archiwum ZIP', en: 'A ZIP archive' },
  zipHint: {
    pl: 'Schemat formularza (XSD) ze wszystkimi plikami, które importuje. Do formularzy innych niż PCC-3 i JPK VAT dołącz opis *.form.json.',
    en: "A form's schema (XSD) with every file that it imports. For forms other than PCC-3 and the VAT JPKs, add a *.form.json descriptor.",
  },
  imported: { pl: (codes: string) => `Wczytano: ${codes}`, en: (codes: string) => `Imported: ${codes}` },
  skipped: { pl: 'Tych plików nie wczytano', en: 'These files were not imported' },
});
