import type { Localised } from '../language.ts';
import type { Basis, Condition } from './decision.ts';

/** The regulation's own words, cut where marked, and our unofficial translation of them. */
export const provisions: Record<Basis, Localised> = {
  '§ 2 ust. 1': {
    pl: 'Warunkiem korzystania z portalu jest: 1) posiadanie statusu użytkownika portalu […]; 2) podanie przez użytkownika identyfikatora użytkownika i hasła.',
    en: 'Using the portal requires: 1) the status of a portal user […]; 2) that the user give their login and password.',
  },
  '§ 3 ust. 1': {
    pl: 'Dostęp do konta osoby fizycznej posiada użytkownik, którego to konto dotyczy, będący podatnikiem, płatnikiem lub inkasentem.',
    en: 'A person account is open to the user whom it concerns, being a taxpayer, payer or collector.',
  },
  '§ 3 ust. 2': {
    pl: 'Dostęp do konta osoby fizycznej […] może mieć inny użytkownik, jeżeli: 1) złożył […] wnioski o udostępnienie konta […] oraz […] użytkownik, którego dotyczy konto osoby fizycznej, potwierdzi […] zgodę […] albo 2) użytkownik, którego dotyczy konto osoby fizycznej, złożył […] wnioski o udostępnienie tego konta innemu użytkownikowi […].',
    en: 'Another user may have access to a person account […] if: 1) they have asked for it […] and […] the user whom the account concerns confirms […] consent […] or 2) the user whom the account concerns has asked […] that it be shared with that other user […].',
  },
  '§ 3 ust. 2 pkt 1': {
    pl: 'Dostęp […] może mieć inny użytkownik, jeżeli złożył […] wnioski o udostępnienie konta osoby fizycznej […] oraz: a) zostaną pozytywnie zweryfikowane dane zawarte w tym wniosku […], b) użytkownik, którego dotyczy konto osoby fizycznej, potwierdzi […] zgodę na udostępnienie jego konta […].',
    en: 'Another user may have access […] if they have asked for the person account […] and: a) the data in the request are verified […], b) the user whom the account concerns confirms […] consent to sharing it […].',
  },
  '§ 3 ust. 2 pkt 2': {
    pl: 'Dostęp […] może mieć inny użytkownik, jeżeli użytkownik, którego dotyczy konto osoby fizycznej, złożył […] wnioski o udostępnienie tego konta innemu użytkownikowi […] oraz dane zawarte w tym wniosku zostaną pozytywnie zweryfikowane […].',
    en: 'Another user may have access […] if the user whom the account concerns has asked […] that it be shared with them […] and the data in the request are verified […].',
  },
  '§ 4 pkt 1': {
    pl: 'Z konta osoby fizycznej w zakresie składania deklaracji […] może korzystać użytkownik będący podatnikiem lub płatnikiem, którego dotyczy konto osoby fizycznej.',
    en: 'A person account may be used to file declarations […] by the user whom it concerns, being a taxpayer or payer.',
  },
  '§ 4 pkt 2': {
    pl: 'Z konta osoby fizycznej w zakresie składania deklaracji […] może korzystać inny użytkownik, który uzyskał, zgodnie z § 3 ust. 2, dostęp do konta […], pod warunkiem złożenia […] pełnomocnictwa do podpisywania deklaracji […] (UPL-1), albo w przypadku gdy zostało wydane zaświadczenie […] (ZAS-E) […].',
    en: 'A person account may be used to file declarations […] by another user who has gained access to it under § 3 ust. 2 […], provided that a power to sign declarations […] (UPL-1) has been lodged, or a certificate […] (ZAS-E) has been issued […].',
  },
  '§ 5 pkt 1': {
    pl: 'Z konta osoby fizycznej w zakresie wnoszenia podań […] może korzystać użytkownik będący podatnikiem, płatnikiem lub inkasentem, którego dotyczy konto osoby fizycznej.',
    en: 'A person account may be used to lodge petitions […] by the user whom it concerns, being a taxpayer, payer or collector.',
  },
  '§ 5 pkt 2': {
    pl: 'Z konta osoby fizycznej w zakresie wnoszenia podań […] może korzystać inny użytkownik, pod warunkiem złożenia […] pełnomocnictwa do jego reprezentowania w tej sprawie.',
    en: 'A person account may be used to lodge petitions […] by another user, provided that a power to represent its holder in that case has been lodged […].',
  },
  '§ 6 ust. 1 pkt 1': {
    pl: 'Z konta osoby fizycznej w zakresie doręczania pism […] może korzystać użytkownik będący podatnikiem, płatnikiem lub inkasentem, którego dotyczy konto osoby fizycznej, jeżeli złoży […] oświadczenie o wyrażeniu zgody na doręczanie albo wniosek o doręczanie pism […].',
    en: 'A person account may be used for delivery of letters […] by the user whom it concerns, being a taxpayer, payer or collector, if they […] consent to or ask for such delivery […].',
  },
  '§ 6 ust. 1 pkt 2': {
    pl: 'Z konta osoby fizycznej w zakresie doręczania pism […] może korzystać inny użytkownik, pod warunkiem złożenia: a) […] pełnomocnictwa do jego reprezentowania w tej sprawie, oraz b) przez innego użytkownika […] zgody na doręczanie pism w tej sprawie na jego konto osoby fizycznej […].',
    en: 'A person account may be used for delivery of letters […] by another user, provided that: a) […] a power to represent its holder in that case has been lodged, and b) that other user […] consents to delivery in that case to their own person account […].',
  },
  '§ 6 ust. 2': {
    pl: 'Umocowanie innego użytkownika w sposób, o którym mowa w ust. 1 pkt 2, uniemożliwia użytkownikowi, którego dotyczy konto osoby fizycznej, korzystanie z portalu w zakresie doręczania pism organów podatkowych.',
    en: 'Empowering another user under ust. 1 pkt 2 prevents the user whom the person account concerns from using the portal for delivery of letters.',
  },
  '§ 7': {
    pl: 'Dostęp do konta podmiotu posiada użytkownik, dla którego zostanie złożony przez osobę umocowaną do działania w imieniu podmiotu, w formie pisemnej, […] wniosek o udostępnienie konta podmiotu […]. Dostęp do konta podmiotu może mieć także inny użytkownik […].',
    en: 'An entity account is open to the user for whom a person empowered to act for the entity has applied in writing […]. Another user may also have access to an entity account […].',
  },
  '§ 7 ust. 1': {
    pl: 'Dostęp do konta podmiotu posiada użytkownik: 1) dla którego zostanie złożony przez osobę umocowaną do działania w imieniu podmiotu, w formie pisemnej, […] wniosek o udostępnienie konta podmiotu […]; 2) którego dane oraz dane podmiotu zawarte w tym wniosku zostaną pozytywnie zweryfikowane […].',
    en: 'An entity account is open to the user: 1) for whom a person empowered to act for the entity has applied in writing […]; 2) whose data, and those of the entity, in that application are verified […].',
  },
  '§ 7 ust. 2': {
    pl: 'Użytkownikiem umocowanym w sposób, o którym mowa w ust. 1, może być tylko jeden użytkownik.',
    en: 'Only one user may be empowered under ust. 1.',
  },
  '§ 7 ust. 3': {
    pl: 'Dostęp do konta podmiotu może mieć także inny użytkownik […], jeżeli: 1) użytkownik, o którym mowa w ust. 1, złoży […] wniosek o udostępnienie konta podmiotu […] albo 2) inny użytkownik złoży […] wniosek […] oraz użytkownik, o którym mowa w ust. 1, złoży […] zgodę […].',
    en: 'Another user may also have access to an entity account […] if: 1) the user of ust. 1 asks […] that it be shared […] or 2) the other user asks […] and the user of ust. 1 […] consents […].',
  },
  '§ 7 ust. 3 pkt 1': {
    pl: 'Dostęp do konta podmiotu może mieć także inny użytkownik […], jeżeli użytkownik, o którym mowa w ust. 1, złoży z wykorzystaniem portalu wniosek o udostępnienie konta podmiotu […] oraz pozytywnie zostaną zweryfikowane dane zawarte w tym wniosku […].',
    en: 'Another user may also have access to an entity account […] if the user of ust. 1 asks in the portal that it be shared […] and the data in the request are verified […].',
  },
  '§ 7 ust. 3 pkt 2': {
    pl: 'Dostęp do konta podmiotu może mieć także inny użytkownik […], jeżeli inny użytkownik złoży z wykorzystaniem portalu wniosek o udostępnienie konta podmiotu […] oraz użytkownik, o którym mowa w ust. 1, złoży z wykorzystaniem portalu zgodę […].',
    en: 'Another user may also have access to an entity account […] if they ask for it in the portal […] and the user of ust. 1 consents in the portal […].',
  },
  '§ 8 pkt 1': {
    pl: 'Z konta podmiotu […] może korzystać wyłącznie użytkownik umocowany w sposób, o którym mowa w § 7 ust. 1, w zakresie składania deklaracji, pod warunkiem złożenia […] pełnomocnictwa do podpisywania deklaracji […] (UPL-1), albo w przypadku gdy zostało wydane zaświadczenie […] (ZAS-E) […].',
    en: 'An entity account […] may be used to file declarations only by the user empowered under § 7 ust. 1, provided that a power to sign declarations […] (UPL-1) has been lodged, or a certificate […] (ZAS-E) has been issued […].',
  },
  '§ 8 pkt 2': {
    pl: 'Z konta podmiotu […] może korzystać wyłącznie użytkownik umocowany w sposób, o którym mowa w § 7 ust. 1, w zakresie wnoszenia podań oraz doręczania pism organu podatkowego, pod warunkiem złożenia: a) […] pełnomocnictwa do reprezentowania podmiotu w tej sprawie, oraz b) przez użytkownika […] zgody na doręczanie pism w tej sprawie […].',
    en: 'An entity account […] may be used to lodge petitions and receive letters only by the user empowered under § 7 ust. 1, provided that: a) […] a power to represent the entity in that case has been lodged, and b) the user […] consents to delivery in that case […].',
  },
  '§ 9 ust. 1': {
    pl: 'Użytkownik, którego dotyczy konto osoby fizycznej, może wnieść z wykorzystaniem portalu lub w formie pisemnej wniosek o zablokowanie dostępu do jego konta osoby fizycznej.',
    en: 'The user whom a person account concerns may ask, in the portal or in writing, that access to it be blocked.',
  },
  '§ 9 ust. 2 pkt 1': {
    pl: 'Potwierdzenie złożenia wniosku [o zablokowanie] […] uniemożliwia użytkownikowi, o którym mowa w ust. 1, korzystanie z portalu.',
    en: 'Confirmation of the request [for a block] […] prevents the user of ust. 1 from using the portal.',
  },
  '§ 9 ust. 2 pkt 2': {
    pl: 'Potwierdzenie złożenia wniosku [o zablokowanie] […] uniemożliwia innemu użytkownikowi korzystanie z portalu w zakresie dotyczącym konta osoby fizycznej użytkownika, o którym mowa w ust. 1.',
    en: 'Confirmation of the request [for a block] […] prevents any other user from using the portal as regards the person account of the user of ust. 1.',
  },
  '§ 10 ust. 1': {
    pl: 'Wniosek o zablokowanie dostępu do konta podmiotu może wnieść, z wykorzystaniem portalu lub w formie pisemnej, osoba umocowana do działania w imieniu podmiotu albo użytkownik, o którym mowa w § 7 ust. 1, albo użytkownik, o którym mowa w § 7 ust. 3.',
    en: 'A block on an entity account may be asked for, in the portal or in writing, by a person empowered to act for the entity, or by a user of § 7 ust. 1 or § 7 ust. 3.',
  },
  '§ 10 ust. 2 pkt 1': {
    pl: 'Potwierdzenie złożenia wniosku […] uniemożliwia użytkownikom, o których mowa w § 7 ust. 1 i 3, korzystanie z portalu w zakresie dotyczącym konta podmiotu, jeżeli wniosek […] został złożony przez osobę umocowaną do działania w imieniu podmiotu.',
    en: 'Confirmation of the request […] prevents the users of § 7 ust. 1 and 3 from using the portal as regards the entity account, if the request […] came from a person empowered to act for the entity.',
  },
  '§ 10 ust. 2 pkt 2': {
    pl: 'Potwierdzenie złożenia wniosku […] uniemożliwia użytkownikom, o których mowa w § 7 ust. 1 i 3, korzystanie z portalu w zakresie dotyczącym konta podmiotu, jeżeli wniosek […] został złożony przez użytkownika, o którym mowa w § 7 ust. 1.',
    en: 'Confirmation of the request […] prevents the users of § 7 ust. 1 and 3 from using the portal as regards the entity account, if the request […] came from the user of § 7 ust. 1.',
  },
  '§ 10 ust. 2 pkt 3': {
    pl: 'Potwierdzenie złożenia wniosku […] uniemożliwia użytkownikowi, o którym mowa w § 7 ust. 3, korzystanie z portalu w zakresie dotyczącym konta podmiotu, jeżeli wniosek […] został złożony przez tego użytkownika.',
    en: 'Confirmation of the request […] prevents a user of § 7 ust. 3 from using the portal as regards the entity account, if the request […] came from that user.',
  },
  '§ 11': {
    pl: 'Jeżeli użytkownik przekazuje z wykorzystaniem portalu treści lub dokumenty niezwiązane z zakresem portalu, minister właściwy do spraw finansów publicznych może zablokować dostęp do konta osoby fizycznej albo konta podmiotu.',
    en: 'If a user sends through the portal content or documents unrelated to its scope, the minister for public finance may block access to the person account or entity account.',
  },
  '§ 12': {
    pl: 'Konta […] obejmują dane z deklaracji, podań, pism oraz dokumentacji rachunkowej organu podatkowego w sprawach określonych w przepisach wydanych na podstawie art. 3f § 4 […] złożonych albo doręczonych od dnia wejścia w życie tych przepisów.',
    en: 'Accounts […] cover data from declarations, petitions, letters and the accounting records of the tax authority in the matters set out under art. 3f § 4 […], filed or delivered from the day on which those provisions took effect.',
  },
};

/** What would change a refusal. */
export const whatWouldChangeIt: Record<Condition, Localised> = {
  profile: {
    pl: 'Potrzebny jest profil w portalu i zalogowanie się.',
    en: 'A portal profile is needed, and signing in.',
  },
  capacity: {
    pl: 'Rejestr musi wskazywać posiadacza konta jako podatnika, płatnika lub inkasenta.',
    en: 'The register must list the holder as a taxpayer, payer or collector.',
  },
  filingCapacity: {
    pl: 'Rejestr musi wskazywać posiadacza konta jako podatnika lub płatnika.',
    en: 'The register must list the holder as a taxpayer or payer.',
  },
  grant: {
    pl: 'Poproś o dostęp do konta albo o to, by Ci je udostępniono.',
    en: 'Ask for access to the account, or have it shared with you.',
  },
  owner: {
    pl: 'Może to zrobić tylko osoba, której dotyczy konto.',
    en: 'Only the person whose account it is can do this.',
  },
  primaryUser: {
    pl: 'Potrzebny jest status głównego użytkownika. Wskazuje go na piśmie osoba reprezentująca podmiot.',
    en: 'This needs the primary user, whom a representative of the entity appoints on paper.',
  },
  entityRole: {
    pl: 'Może to zrobić tylko osoba reprezentująca podmiot albo użytkownik jego konta.',
    en: 'Only a representative of the entity or a user of its account can do this.',
  },
  signingPower: {
    pl: 'Urząd musi zarejestrować dla Ciebie ważne pełnomocnictwo UPL-1 albo zaświadczenie ZAS-E.',
    en: 'The tax office must record a UPL-1 power or a ZAS-E certificate for you that is in force.',
  },
  casePower: {
    pl: 'Urząd musi zarejestrować ważne pełnomocnictwo w tej sprawie.',
    en: 'The tax office must record a power in this case that is in force.',
  },
  deliveryConsent: {
    pl: 'Potrzebna jest zgoda na doręczanie pism przez portal.',
    en: 'Consent to delivery of letters through the portal is needed.',
  },
  noServedAttorney: {
    pl: 'Pisma wrócą do portalu, gdy żaden pełnomocnik nie będzie już odbierał ich w portalu.',
    en: 'Letters return to the portal once no attorney receives them in the portal any more.',
  },
  unblocked: {
    pl: 'Urząd zdejmie blokadę na pisemny wniosek.',
    en: 'The tax office lifts the block on a written request.',
  },
  unblockedByMinister: { pl: 'Tę blokadę może zdjąć tylko minister.', en: 'Only the minister can lift this block.' },
  listedMatter: {
    pl: 'Tej sprawy nie ma w katalogu portalu. Załatw ją na papierze.',
    en: "This matter is not in the portal's catalogue. Deal with it on paper.",
  },
};
