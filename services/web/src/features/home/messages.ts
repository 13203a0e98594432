import { defineMessages } from '../../i18n/messages.ts';

export const messages = defineMessages({
  hello: { pl: 'Dzień dobry', en: 'Welcome' },
  needs: { pl: 'Czeka na Ciebie', en: 'What needs you' },
  nothingNeeded: { pl: 'Nic teraz na Ciebie nie czeka.', en: 'Nothing needs you just now.' },
  file: { pl: 'Złóż swoją deklarację', en: 'File your declaration' },
  chooseAccount: { pl: 'Wybierz konto', en: 'Choose an account' },
  front: {
    title: { pl: 'Sprawy podatkowe, spokojnie i po kolei', en: 'Your tax affairs, calmly and in order' },
    lead: {
      pl: 'Składaj deklaracje i podania, odbieraj pisma i decyduj, kto może działać za Ciebie. Zawsze widzisz, co wolno i dlaczego.',
      en: 'File declarations and petitions, collect letters, and decide who may act for you. You always see what is allowed, and why.',
    },
    signIn: { pl: 'Zaloguj się', en: 'Sign in' },
    register: { pl: 'Załóż profil', en: 'Open a profile' },
    offers: {
      file: {
        title: { pl: 'Złóż deklarację', en: 'File a declaration' },
        text: {
          pl: 'Sprawdzimy plik przed wysłaniem i wskażemy każdy błąd. Po złożeniu dostajesz opieczętowane poświadczenie.',
          en: 'We check the file before it goes, and point to each error. Once it is filed you get a sealed receipt.',
        },
      },
      share: {
        title: { pl: 'Udostępnij konto', en: 'Share your account' },
        text: {
          pl: 'Księgowy albo ktoś bliski loguje się własnym hasłem. Dostęp odbierzesz w każdej chwili.',
          en: 'An accountant or a relative signs in with their own password. You can end their access at any time.',
        },
      },
      letters: {
        title: { pl: 'Odbieraj pisma', en: 'Collect letters' },
        text: {
          pl: 'Bez awiza i kolejki na poczcie. Policzymy termin na odpowiedź i przypomnimy o nim.',
          en: 'No queue at the post office. We count the days that you have to answer, and remind you.',
        },
      },
    },
    notOfficial: { pl: 'To nie jest serwis rządowy', en: 'This is not a government service' },
    repealed: {
      pl: 'Portal to otwarte oprogramowanie zbudowane według rozporządzenia Ministra Finansów o portalu podatkowym (Dz. U. 2015 poz. 2286). Jego podstawę prawną, art. 3f Ordynacji podatkowej, uchylono 7 lipca 2022 r. Urzędowe sprawy podatkowe załatwia się dziś w e-Urzędzie Skarbowym.',
      en: "The portal is open software, built after the Polish Minister of Finance's regulation on the tax portal (Dz. U. 2015 poz. 2286). The regulation's basis, art. 3f of the Tax Ordinance, was repealed on 7 July 2022. Official tax business is now done in e-Urząd Skarbowy.",
    },
  },
});
