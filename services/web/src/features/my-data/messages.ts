import { defineMessages } from '../../i18n/messages.ts';

export const messages = defineMessages({
  copy: { pl: 'Kopia konta', en: 'A copy of the account' },
  copyLead: {
    pl: 'Wszystkie dokumenty z załącznikami i poświadczeniami w jednym archiwum.',
    en: 'Every document, with its attachments and receipt, in one archive.',
  },
  download: { pl: 'Pobierz konto (ZIP)', en: 'Download the account (ZIP)' },
  profile: { pl: 'Profil', en: 'Profile' },
  closing: { pl: 'Zamknięcie profilu', en: 'Closing your profile' },
  close: { pl: 'Zamknij profil', en: 'Close my profile' },
  lead: {
    pl: 'Przestaniesz korzystać z portalu. Twoje obowiązki podatkowe się nie zmienią.',
    en: 'You stop using the portal. Your tax obligations do not change.',
  },
  goes: { pl: 'Co się skończy', en: 'What ends' },
  going: {
    credentials: {
      pl: 'Usuniemy Twój login, hasło, adres e-mail, tokeny, webhooki i wersje robocze.',
      en: 'We delete your login, password, e-mail address, tokens, webhooks and drafts.',
    },
    access: {
      pl: 'Stracisz dostęp do kont, które Ci udostępniono, a Twoje wnioski o dostęp zostaną wycofane.',
      en: 'You lose access to the accounts shared with you, and your requests for access are withdrawn.',
    },
    letters: {
      pl: 'Pisma będą przychodzić pocztą. Te, które już czekają w portalu, musisz najpierw odebrać.',
      en: 'Letters will come by post. You must first collect those that already wait in the portal.',
    },
  },
  stays: { pl: 'Co zostanie', en: 'What stays' },
  staying: {
    records: {
      pl: 'Deklaracje, podania, pisma, rozliczenia, pełnomocnictwa i dziennik konta: to akta urzędu.',
      en: "Declarations, petitions, letters, payments, powers of attorney and the audit trail: they are the office's records.",
    },
    others: {
      pl: 'Dostęp innych osób do Twojego konta. Jeśli go nie chcesz, odbierz go przed zamknięciem profilu.',
      en: "Other people's access to your account. If you do not want that, revoke it before you close.",
    },
  },
  understood: { pl: 'Rozumiem, że nie można tego cofnąć', en: 'I understand that this cannot be undone' },
  confirm: { pl: 'Zaznacz, aby potwierdzić.', en: 'Tick this to confirm.' },
  closed: { pl: 'Profil zamknięty', en: 'Your profile is closed' },
  closedLead: {
    pl: 'Aby wrócić do portalu, załóż nowy profil.',
    en: 'To come back to the portal, open a new profile.',
  },
});
