import { beforeAll, expect, test } from '@jest/globals';
import { addDays, lastDayOfTerm, warsawDay } from '@portal/rules';
import { byId, on, openPortal } from '../../../../test/support/portal.ts';
import { empower, mailsOf, outcomeOf } from '../../../../test/support/procedures.ts';

let portal, anna, jan, ewa, marek;

beforeAll(async () => {
  portal = await openPortal();
  [anna, jan, ewa, marek] = await portal.users(4);
  await Promise.all([anna, jan, ewa].map((user) => user.consent()));
});

const sendTo = async (party, more) => portal.sendLetter(await portal.openCase(party), more);
const now = (letter) => portal.clerk.api.get('/letters/{id}', byId(letter));
const read = (user, letter) => user.api.get('/letters/{id}/content', byId(letter));
const setEmail = ({ login }, email) =>
  portal.sql('UPDATE identity.credentials SET email = $2 WHERE login = $1', [login, email]);

test('§ 6 ust. 1 pkt 1: a letter shows nothing until it is collected, and then its term, also for a calendar', async () => {
  const letter = await sendTo(anna, { kind: 'order', subject: 'Zaległość', body: 'Do zapłaty 4321 zł' });
  const waiting = await anna.api.get('/letters');
  expect(waiting.items).toMatchObject([{ id: letter.id, state: 'waiting' }]);
  expect(JSON.stringify([waiting, await mailsOf(portal, anna, 'first-notice')])).not.toMatch(/Zaległość|4321 zł|order/);
  await expect(read(anna, letter)).rejects.toMatchObject({ code: 'not-delivered-yet' });

  const { deliveredOn } = await anna.accept(letter);
  expect(await read(anna, letter)).toMatchObject({ body: 'Do zapłaty 4321 zł' });
  const lastDay = lastDayOfTerm(deliveredOn, { days: 7 });
  const running = await anna.api.get('/letters', { params: { query: { scope: 'terms' } } });
  expect(running.items).toMatchObject([{ term: { remedy: 'complaint', lastDay } }]);

  const entry = await (await anna.api.get('/letters/{id}/term', byId(letter))).text();
  const [start, end] = [lastDay, addDays(lastDay, 1)].map((day) => day.replaceAll('-', ''));
  expect(entry.split('\r\n')).toEqual(
    expect.arrayContaining([`DTSTART;VALUE=DATE:${start}`, `DTEND;VALUE=DATE:${end}`]),
  );
  expect(entry).not.toContain('Zaległość');
});

test('art. 152a: deemed delivery needs both notices, and an addressee who could collect all along', async () => {
  const today = await portal.today();
  const [ignored, secondLost, blockedUnheard] = [await sendTo(anna), await sendTo(jan), await sendTo(ewa)];
  const { lastDay } = ignored.offers[0];
  expect(lastDay).toBe(lastDayOfTerm(today, { days: 14 }));
  // The mail server refuses this address, and the block's events never come.
  await setEmail(jan, 'no@where@');
  await portal.sql(
    `INSERT INTO accounts.blocks (account_id, user_id, kind, began_at, began_by, ended_at)
     VALUES ($1, $1, 'minister', $2::date - 3, '', $2::date - 2)`,
    [ewa.id, lastDay],
  );
  await portal.moveTo(lastDay);
  await setEmail(jan, jan.email);
  await portal.passDays(1);

  const { offers, ...deemed } = await now(ignored);
  expect(deemed).toMatchObject({ state: 'deemed', deliveredOn: lastDay });
  expect(warsawDay(new Date(offers[0].secondNoticeAt))).toBe(addDays(today, 8));
  const receipt = await (await anna.api.get('/documents/{id}/receipt', byId(ignored))).text();
  for (const date of [lastDay, offers[0].firstNoticeAt, offers[0].secondNoticeAt])
    expect(receipt).toContain(`>${date}<`);
  expect(await portal.mailKinds(anna)).toEqual(expect.arrayContaining(['term-near', 'second-notice', 'deemed']));

  const afresh = { via: 'portal', ending: null, lastDay: lastDayOfTerm(addDays(lastDay, 1), { days: 14 }) };
  expect(await now(secondLost)).toMatchObject({ state: 'waiting', offers: [{ ending: 'lapsed' }, afresh] });
  expect(await now(blockedUnheard)).toMatchObject({ state: 'waiting', offers: [{ ending: 'taken-back' }, afresh] });
});

test('art. 144 § 3: with no first notice for 3 days a letter goes on paper, and is delivered on the postal date', async () => {
  await setEmail(ewa, 'no@where@');
  const letter = await sendTo(ewa);
  await portal.passDays(3);
  expect((await now(letter)).offers).toMatchObject([{ via: 'portal', firstNoticeAt: null, ending: null }]);
  await portal.passDays(2);
  await setEmail(ewa, ewa.email);
  expect((await now(letter)).offers).toMatchObject([{ ending: 'unreachable' }, { via: 'paper' }]);

  const [task, today] = [await portal.taskAbout(letter), await portal.today()];
  expect(await outcomeOf(portal.complete(task, { outcome: 'delivered', date: addDays(today, 1) }))).toBe(
    'invalid-input',
  );
  await portal.complete(task, { outcome: 'delivered', date: addDays(today, -1) });
  expect(await now(letter)).toMatchObject({ state: 'posted', deliveredOn: addDays(today, -1) });
});

test('§ 6 ust. 1 pkt 2: the party names the attorney for delivery, who reads a letter that came by post too', async () => {
  const inCase = await portal.openCase(anna);
  await empower(portal, anna, jan, inCase);
  await empower(portal, anna, marek, inCase);
  await jan.consent({ caseReference: inCase.reference, party: anna.claim });
  expect(await anna.api.get('/delivery-consents')).toMatchObject({ shutOut: true });
  expect(await mailsOf(portal, anna, 'shut-out')).toHaveLength(1);
  expect((await portal.sendLetter(inCase)).offers).toMatchObject([{ addressee: { id: jan.id }, via: 'portal' }]);

  const name = ({ id: userId }) =>
    anna.api.put('/accounts/{accountId}/cases/{caseId}/delivery-attorney', {
      ...on(anna, { caseId: inCase.id }),
      body: { userId },
    });
  await expect(name(ewa)).rejects.toMatchObject({ code: 'not-an-attorney' });
  await name(marek);
  const letter = await portal.sendLetter(inCase, { body: 'Decyzja' });
  expect(letter.offers).toMatchObject([{ addressee: { id: marek.id }, via: 'paper', missing: ['deliveryConsent'] }]);
  await portal.complete(await portal.taskAbout(letter), { outcome: 'delivered', date: await portal.today() });
  expect(await read(marek, letter)).toMatchObject({ body: 'Decyzja' });
  expect(await outcomeOf(read(jan, letter))).toBe('refused');
});
