import { beforeAll, expect, test } from '@jest/globals';
import { addDays } from '@portal/rules';
import { byId, named, on, openPortal, untilAtRest } from '../../../../test/support/portal.ts';
import { mailsOf, outcomeOf, stateOf } from '../../../../test/support/procedures.ts';

let portal, anna, jan, ewa;

beforeAll(async () => {
  portal = await openPortal();
  [anna, jan, ewa] = await portal.users(3);
});

test('§ 3 ust. 2 pkt 1: a person is one, whether named by PESEL or NIP and however it is typed', async () => {
  const request = await jan.request(anna);
  const typed = { identifier: `PL ${anna.nip}`, surname: ` ${anna.claim.surname.toUpperCase().normalize('NFD')} ` };
  expect(await jan.request(anna, typed)).toMatchObject({ state: 'already-stands' });
  expect(await anna.answer(request, true)).toMatchObject({ state: 'done' });
  expect(await jan.view(anna)).toMatchObject({ basis: '§ 3 ust. 2 pkt 1' });
  expect(await mailsOf(portal, anna, 'access-requested')).toHaveLength(1);
  expect(await mailsOf(portal, jan, 'access-granted')).toHaveLength(1);
});

test('while the register is down a request is being verified, and it goes on when the register is back', async () => {
  const firma = await portal.entity();
  const switchRegister = (available) => portal.api.put('/sandbox/register', { body: { available } });
  await switchRegister(false);
  let request;
  try {
    request = await jan.api.post('/access-requests', { body: firma.claim });
    await portal.settle();
    expect(await jan.api.get('/procedures/{id}', byId(request))).toMatchObject({
      state: 'verifying',
      waitingFor: 'register',
    });
    expect(await jan.view(anna)).toMatchObject({ basis: '§ 3 ust. 2 pkt 1' });
  } finally {
    await switchRegister(true);
  }
  expect(await jan.api.get('/procedures/{id}', { ...byId(request), headers: untilAtRest })).toMatchObject({
    state: 'waiting',
  });
});

test('a user gets 20 mismatches a day, even when the guesses are sent at once', async () => {
  const guesses = Array.from({ length: 23 }, (_, n) => ewa.request(anna, { surname: `Nowak${n}` }));
  const results = await Promise.all(
    guesses.map((guess) =>
      guess.then(
        ({ state, reason }) => reason ?? state,
        (error) => error.code,
      ),
    ),
  );
  expect(results.toSorted()).toEqual([...Array(20).fill('not-matched'), ...Array(3).fill('too-many-mismatches')]);
  await expect(ewa.request(anna)).rejects.toMatchObject({ status: 429 });
  await portal.passDays(1);
  expect(await ewa.request(anna)).toMatchObject({ state: 'waiting' });
});

test('§ 3 ust. 2 pkt 2: a share that waits for a profile can be withdrawn, and does not outlast its 30 days', async () => {
  const piotr = await portal.person();
  const [withdrawn, overdue] = [await anna.share(anna, piotr), await jan.share(jan, piotr)];
  await anna.api.post('/procedures/{id}/withdrawal', byId(withdrawn));
  // As if every worker had been down across the share's end.
  await portal.sql(`UPDATE accounts.procedures SET expires_at = started_at WHERE id = $1`, [overdue.id]);
  await portal.register(piotr);
  await portal.settle();
  expect([await stateOf(anna, withdrawn), await stateOf(jan, overdue)]).toEqual(['withdrawn', 'expired']);
  expect([await outcomeOf(piotr.view(anna)), await outcomeOf(piotr.view(jan))]).toEqual(['refused', 'refused']);
});

test('§ 4 pkt 2: a paper takes effect only if a clerk accepts it, and a rejection needs its reason', async () => {
  const body = { kind: 'power', power: 'UPL-1', account: named(anna), person: named(jan) };
  const paper = await portal.clerk.api.post('/papers', { body, headers: untilAtRest });
  const task = await portal.taskAbout(paper);
  await expect(portal.complete(task, { outcome: 'reject' })).rejects.toMatchObject({
    problem: { errors: [{ field: 'note' }] },
  });
  await portal.complete(task, { outcome: 'reject', note: 'Brak podpisu' });
  expect(await portal.clerk.api.get('/procedures/{id}', byId(paper))).toMatchObject({
    state: 'rejected',
    note: 'Brak podpisu',
  });
  await expect(jan.file(anna)).rejects.toMatchObject({ basis: '§ 4 pkt 2', problem: { status: 403 } });
});

test('both sides are warned of a last day, and the history tells who could do what on each day, and by whose act', async () => {
  const first = await portal.today();
  const lastDay = addDays(first, 8);
  await jan.share(jan, anna, { lastDay });
  await portal.paper('power', jan, anna, { power: 'ZAS-E', lastDay });
  expect(await mailsOf(portal, jan, 'grant-ending')).toEqual([]);
  await portal.moveTo(lastDay);
  for (const user of [jan, anna]) {
    expect(await portal.mailKinds(user)).toEqual(expect.arrayContaining(['grant-ending', 'power-ending']));
  }
  expect(await anna.file(jan)).toMatchObject({ basis: '§ 4 pkt 2' });
  await portal.passDays(1);
  await expect(anna.view(jan)).rejects.toMatchObject({ basis: '§ 3 ust. 2' });

  const history = (day, asker = jan) =>
    asker.api.get('/accounts/{accountId}/access-history', { params: { ...on(jan).params, query: { on: day } } });
  const annasRights = ({ periods }) =>
    periods
      .flatMap(({ people }) => people.filter(({ user }) => user.id === anna.id))
      .map(({ view, file }) => [view.allowed, file.allowed]);
  expect(annasRights(await history(first))).toEqual([
    [false, false],
    [true, false],
    [true, true],
  ]);
  expect(annasRights(await history(addDays(lastDay, 1)))).toEqual([]);
  expect((await history(lastDay, portal.clerk)).facts).toMatchObject([
    { type: 'grant', beganBy: { id: jan.id }, endedBy: null },
    { type: 'power', kind: 'ZAS-E', beganBy: { id: portal.clerk.id }, endedBy: null },
  ]);
  await expect(history(addDays(lastDay, 2))).rejects.toMatchObject({ status: 422 });
});

test('§ 10 ust. 2: a block is confirmed by a sealed document, and asking again gives the same one', async () => {
  const firma = await portal.entity({ representatives: [ewa] });
  const block = await ewa.block(firma);
  expect(block.confirmation).toMatch(/§ 10 ust\. 2 pkt 1[\s\S]*SignatureValue/);
  expect(await ewa.block(firma)).toEqual(block);
});
