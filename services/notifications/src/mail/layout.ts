import type { Mode } from '@portal/platform';
import type { Language } from '@portal/rules';

const footers = {
  pl: 'Wiadomość wysłał automatycznie portal-podatkowy, który nie jest serwisem rządowym. Nie odpowiadaj na nią.',
  en: 'Sent automatically by portal-podatkowy, which is not a government service. Do not reply.',
};

const escaped = (text: string) => text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

interface Content {
  language: Language;
  mode: Mode;
  subject: string;
  text: string;
  url: string;
}

export function layOut({ language, mode, subject, text, url }: Content): {
  subject: string;
  text: string;
  html: string;
} {
  const paragraphs = text.split(/\n\s*\n/).map((paragraph) => `<p>${escaped(paragraph)}</p>`);
  return {
    subject: `${mode === 'sandbox' ? '[TEST] ' : ''}${subject.replace(/\s+/g, ' ')}`,
    text: `${text}\n\n${url}\n\n-- \n${footers[language]}\n`,
    html: `<!doctype html><html lang="${language}"><body style="font: 16px/1.5 sans-serif; max-width: 36em">
<h1 style="font-size: 20px">${escaped(subject)}</h1>${paragraphs.join('')}
<p><a href="${escaped(url)}">${escaped(url)}</a></p>
<p style="font-size: 13px; color: #555">${footers[language]}</p></body></html>`,
  };
}
