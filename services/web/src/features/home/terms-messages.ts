import { defineMessages } from '../../i18n/messages.ts';

export const messages = defineMessages({
  title: { pl: 'Warunki korzystania', en: 'Terms of use' },
  lead: {
    pl: 'Akceptujesz je, podpisując oświadczenia przy zakładaniu profilu.',
    en: 'You accept them by signing the statements when you open a profile.',
  },
  sections: {
    what: {
      title: { pl: 'Czym jest portal', en: 'What the portal is' },
      text: {
        pl: 'To niezależne oprogramowanie, które działa według rozporządzenia Dz. U. 2015 poz. 2286. Nie jest serwisem rządowym. To, co tu złożysz, trafia tylko do podmiotu, który prowadzi tę instalację, i nie zastępuje złożenia dokumentu w e-Urzędzie Skarbowym.',
        en: 'It is independent software that follows the regulation Dz. U. 2015 poz. 2286. It is not a government service. What you file here reaches only whoever runs this installation, and does not replace filing in e-Urząd Skarbowy.',
      },
    },
    profile: {
      title: { pl: 'Twój profil', en: 'Your profile' },
      text: {
        pl: 'Profil należy do jednej osoby. Nie podawaj nikomu hasła: jeśli ktoś ma działać za Ciebie, udostępnij mu konto. Wszystko, co zrobiono po zalogowaniu Twoim hasłem, portal zapisuje jako Twoją czynność.',
        en: 'A profile belongs to one person. Give nobody your password: if someone is to act for you, share your account with them. The portal records whatever is done under your password as your act.',
      },
    },
    content: {
      title: { pl: 'Co wolno przesyłać', en: 'What you may send' },
      text: {
        pl: 'Tylko deklaracje, podania i załączniki w sprawach, które portal obsługuje. Za przesyłanie treści niezwiązanych z jego zakresem konto może zostać zablokowane (§ 11).',
        en: 'Only declarations, petitions and attachments in the matters that the portal covers. An account that is used to send unrelated content may be blocked (§ 11).',
      },
    },
    letters: {
      title: { pl: 'Doręczanie pism', en: 'Delivery of letters' },
      text: {
        pl: 'Pisma trafiają do portalu tylko za Twoją osobną zgodą (§ 6). Pismo nieodebrane w ciągu 14 dni od pierwszego zawiadomienia uznaje się za doręczone, więc dbaj o aktualny adres e-mail.',
        en: 'Letters come through the portal only with your separate consent (§ 6). One that is not collected within 14 days of the first notice is deemed delivered, so keep your e-mail address up to date.',
      },
    },
    data: {
      title: { pl: 'Twoje dane', en: 'Your data' },
      text: {
        pl: 'Portal przechowuje Twoje dane z rejestru podatników, adres e-mail, dokumenty oraz historię dostępu do konta. Odpowiada za nie podmiot prowadzący tę instalację. Ciasteczka służą wyłącznie do logowania i jego ochrony. Strony nie wczytują niczego z innych serwisów.',
        en: 'The portal keeps your details from the register of taxpayers, your e-mail address, your documents and the history of access to your account. Whoever runs this installation answers for them. Cookies serve only to sign you in and to protect that. The pages load nothing from other sites.',
      },
    },
    ending: {
      title: { pl: 'Rezygnacja', en: 'Leaving' },
      text: {
        pl: 'W każdej chwili możesz zablokować swoje konto (§ 9). Blokadę zdejmuje urząd, na pisemny wniosek.',
        en: 'You can block your account at any time (§ 9). The office lifts a block on a written request.',
      },
    },
  },
});
