import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { checkPage, openPage, takeFaults } from '../support/browser.ts';
import { button, downloadBy, heading, link, sees, xmlFile } from '../support/pages.ts';
import { declarationFor, openPortal } from '../support/portal.ts';

const portal = await openPortal();
const [jan, anna] = await Promise.all([portal.user({ givenName: 'Jan' }), portal.user({ givenName: 'Anna' })]);
const demoLogins = await portal.api.get('/sandbox/demo-logins');

// The tour is played by people of this file's own, so that the demo data stays as other tests expect it.
beforeAll(async () => {
  const items = [jan, anna, portal.clerk].map(({ name, login, password, identifier }) => ({
    role: login === portal.clerk.login ? 'clerk' : 'user',
    name,
    login,
    password,
    identifier,
  }));
  await portal.api.put('/sandbox/demo-logins', { body: { items } });
});
afterAll(() => portal.api.put('/sandbox/demo-logins', { body: demoLogins }));

test('the tour: Jan asks, Anna agrees, the clerk records a UPL-1, and Jan files', async () => {
  const page = await openPage(portal);
  await button(page, 'Zacznij jako Jan').click();
  await heading(page, 'Poproś o dostęp');
  await checkPage(page, 'request');
  await button(page, 'Wyślij wniosek').click();
  await sees(page, 'Czekamy na zgodę');
  await checkPage(page, 'request-waits');
  const [{ workflowId }] = (await jan.api.get('/procedures')).items;
  expect(await link(page.getByRole('complementary'), 'Ten proces').getAttribute('href')).toContain(workflowId);
  const jansOwn = await openPage(portal, { as: jan, path: page.url() });
  await sees(jansOwn, 'Czekamy na zgodę');

  await button(page, 'Anna się zgadza').click();
  await heading(page, anna.name);
  await checkPage(page, 'home');
  await link(page, `${jan.name} prosi o dostęp`).click();
  await button(page, 'Zgadzam się').waitFor();
  await checkPage(page, 'request-answer');
  await button(page, 'Zgadzam się').click();
  await link(page, 'Zobacz, kto ma dostęp').waitFor();

  await link(jansOwn, 'Otwórz konto').click(); // with no reload
  await sees(jansOwn, 'osoba z dostępem');
  await checkPage(jansOwn, 'account');
  await link(jansOwn, 'Złóż deklarację').click();
  await heading(jansOwn, 'Złóż deklarację');
  await sees(jansOwn, 'Urząd musi zarejestrować dla Ciebie ważne pełnomocnictwo UPL-1');
  await checkPage(jansOwn, 'filing-refused');

  await button(page, 'Urzędnik rejestruje UPL-1').click();
  await page.getByRole('group', { name: 'Posiadacz konta' }).getByLabel('PESEL').fill(anna.identifier);
  await page.getByRole('group', { name: 'Pełnomocnik', exact: true }).getByLabel('PESEL').fill(jan.identifier);
  await button(page, 'Przekaż do sprawdzenia').click();
  await link(page, 'Sprawdź teraz').click();
  await page.getByRole('radio').first().check();
  await button(page, 'Zakończ zadanie').click();
  await sees(page, 'Zadanie zakończone');
  await portal.settle();

  await button(page, 'Jan składa deklarację').click();
  await button(page, 'Użyj przykładu z błędem').click();
  await sees(page, ',50 zł</Kwota>');
  await button(page, 'Zakończ przewodnik').click();
  await checkPage(page, 'filing-errors');
  await button(page, /^Użyj przykładu$/).click();
  await heading(page, 'Sprawdź i złóż');
  await checkPage(page, 'filing-confirm');
  expect((await anna.view(anna)).items).toEqual([]);
  await button(page, 'Podpisz i złóż').click();
  await sees(page, 'Deklaracja złożona');
  await checkPage(page, 'filing-done');

  const [filed] = (await anna.view(anna)).items;
  expect(filed).toMatchObject({ author: { id: jan.id }, basis: '§ 4 pkt 2' });
  expect(await downloadBy(page, button(page, /^Pobierz poświadczenie$/))).toContain(filed.sha256);
  await link(page, /^Poświadczenia$/).click();
  await heading(page, 'Twoje poświadczenia');
  await sees(page, filed.reference);
  await checkPage(page, 'receipts');
}, 240_000);

test('a filing whose reply is lost is sent again, and filed once', async () => {
  const page = await openPage(portal, { as: jan, path: `/accounts/${jan.id}/declarations`, colorScheme: 'dark' });
  const xml = await declarationFor(jan, { note: '<img src=x>' }).text();
  await page.getByLabel('Plik XML').setInputFiles(xmlFile(xml));
  await heading(page, 'Sprawdź i złóż');
  await page.goBack();
  await heading(page, 'Złóż deklarację');
  await page.goForward();

  const loseReply = async (route) => {
    await jan.file(jan, new Blob([xml]));
    await route.abort();
  };
  await page.route('**/api/v1/accounts/*/declarations', loseReply, { times: 1 });
  await button(page, 'Podpisz i złóż').click();
  await sees(page, 'Nie udało się połączyć');
  expect(takeFaults(page)).toEqual([expect.stringContaining('ERR_FAILED')]);
  await checkPage(page, 'filing-offline-dark');
  await button(page, 'Podpisz i złóż').click();
  await sees(page, '<img src=x>');
  expect(await downloadBy(page, button(page, 'Pobierz złożony plik'))).toBe(xml);
  const { items } = await jan.view(jan);
  expect(items).toHaveLength(1);

  await link(page, /^Dokumenty$/).click();
  await heading(page, 'Dokumenty');
  await sees(page, items[0].reference);
  await checkPage(page, 'documents-dark');
  await page.getByLabel('Rodzaj').selectOption('petition');
  await page.reload();
  await sees(page, 'Żaden dokument nie pasuje');
});
