import { defineMessages } from '../../i18n/messages.ts';

export const messages = defineMessages({
  title: { pl: 'Sprawdź poświadczenie', en: 'Check a receipt' },
  lead: {
    pl: 'Dowiedz się, czy poświadczenie wydał ten portal i czy nikt go nie zmienił. Nie musisz się logować, a pliku nie zapisujemy.',
    en: 'Find out whether this portal issued a receipt, and whether anyone has changed it. You need not sign in, and the file is not kept.',
  },
  pdf: { pl: 'Poświadczenie do druku (PDF)', en: 'Receipt to print (PDF)' },
  file: { pl: 'Poświadczenie (plik XML)', en: 'The receipt (an XML file)' },
  fileHint: { pl: 'PDF jest tylko wydrukiem i nie ma pieczęci.', en: 'The PDF is only a printout, and has no seal.' },
  genuine: { pl: 'Poświadczenie jest prawdziwe', en: 'The receipt is genuine' },
  test: {
    pl: 'Poświadczenie testowe: nienaruszone, ale bez mocy prawnej',
    en: 'A test receipt: unchanged, but of no legal effect',
  },
  notGenuine: { pl: 'Nie możemy potwierdzić tego poświadczenia', en: 'This receipt cannot be confirmed' },
  notOnRecord: {
    pl: 'Pieczęć się zgadza, ale portal nie ma u siebie takiego poświadczenia. Zgłoś to urzędowi.',
    en: 'The seal holds, but the portal has no such receipt on record. Tell the office.',
  },
  kind: { pl: 'Poświadcza', en: 'It confirms' },
  kinds: {
    filing: { pl: 'złożenie deklaracji', en: 'the filing of a declaration' },
    petition: { pl: 'wniesienie podania', en: 'the lodging of a petition' },
    delivery: { pl: 'doręczenie pisma', en: 'the delivery of a letter' },
    block: { pl: 'blokadę dostępu', en: 'a block on access' },
  },
  reference: { pl: 'Numer referencyjny', en: 'Reference' },
  date: { pl: 'Data', en: 'Date' },
  about: { pl: 'Dotyczy', en: 'About' },
  holder: { pl: 'Posiadacz konta', en: 'Account holder' },
  by: { pl: 'Autor', en: 'By' },
  addressee: { pl: 'Adresat', en: 'Addressee' },
  seals: { pl: 'Pieczęcie portalu', en: "The portal's seals" },
  offline: {
    pl: 'Z tymi certyfikatami sprawdzisz poświadczenie także bez portalu.',
    en: 'With these certificates you can check a receipt without the portal too.',
  },
  current: { pl: 'w użyciu', en: 'in use' },
  retired: { pl: 'wycofana', en: 'retired' },
  seal: { pl: 'Pieczęć', en: 'Seal' },
  since: { pl: 'Używana od', en: 'Used since' },
  fingerprint: { pl: 'Odcisk SHA-256', en: 'SHA-256 fingerprint' },
  certificates: { pl: 'Certyfikaty (PEM)', en: 'Certificates (PEM)' },
  schema: { pl: 'Schemat poświadczeń (XSD)', en: 'Schema of receipts (XSD)' },
});
