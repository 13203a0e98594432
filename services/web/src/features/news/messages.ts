import { defineMessages } from '../../i18n/messages.ts';

export const messages = defineMessages({
  title: { pl: 'Wyślij aktualności', en: 'Send news' },
  lead: {
    pl: 'E-mail dostaną tylko użytkownicy, którzy się na to zgodzili (§ 2 ust. 3), każdy w swoim języku.',
    en: 'Only users who agreed to it (§ 2 ust. 3) get the e-mail, each in their own language.',
  },
  subjectPl: { pl: 'Temat po polsku', en: 'Subject in Polish' },
  bodyPl: { pl: 'Treść po polsku', en: 'Text in Polish' },
  subjectEn: { pl: 'Temat po angielsku', en: 'Subject in English' },
  bodyEn: { pl: 'Treść po angielsku', en: 'Text in English' },
  required: { pl: 'To pole jest wymagane.', en: 'This field is required.' },
  send: { pl: 'Wyślij', en: 'Send' },
  sent: { pl: 'Aktualności przyjęte do wysyłki', en: 'The news is on its way' },
});
