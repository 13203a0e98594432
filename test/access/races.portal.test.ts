import { beforeAll, expect, test } from '@jest/globals';
import { addDays } from '@portal/rules';
import { byId, named, openPortal, untilAtRest } from '../support/portal.ts';
import { outcomeOf, stateOf } from '../support/procedures.ts';

let portal, otherClerk, anna, jan, ewa;

beforeAll(async () => {
  portal = await openPortal();
  otherClerk = await portal.addStaff('clerk');
  [anna, jan, ewa] = await portal.users(3);
});

const appointmentOf = (firma, user) =>
  portal.clerk.api.post('/papers', {
    body: { kind: 'appointment', account: named(firma), person: named(user) },
    headers: untilAtRest,
  });

async function annasFirm() {
  const firma = await portal.entity();
  await portal.paper('appointment', firma, anna);
  return firma;
}

test('§ 7 ust. 2: of two appointments accepted at once, one stands', async () => {
  const firma = await portal.entity();
  const papers = await Promise.all([jan, ewa].map((user) => appointmentOf(firma, user)));
  const tasks = await Promise.all(papers.map((paper) => portal.taskAbout(paper)));
  await Promise.all(
    [portal.clerk, otherClerk].map((clerk, n) => portal.complete(tasks[n], { outcome: 'accept' }, clerk)),
  );

  const states = await Promise.all(papers.map((paper) => stateOf(portal.clerk, paper)));
  expect(states.toSorted()).toEqual(['done', 'refused']);
  expect(await Promise.all([jan, ewa].map((user) => outcomeOf(user.view(firma))))).toEqual(states);
  const second = `INSERT INTO accounts.grants (account_id, user_id, origin, began_at, began_by) VALUES ($1, $2, 'appointment', now(), '')`;
  await expect(portal.sql(second, [firma.id, anna.id])).rejects.toMatchObject({ constraint: 'one_primary_user' });
});

test('of two clerks who complete one task at once, one does, and that outcome holds', async () => {
  const paper = await appointmentOf(await portal.entity(), jan);
  const task = await portal.taskAbout(paper);
  const outcomes = await Promise.all([
    outcomeOf(portal.complete(task, { outcome: 'accept' })),
    outcomeOf(portal.complete(task, { outcome: 'reject', note: 'Brak podpisu' }, otherClerk)),
  ]);
  expect(outcomes.toSorted()).toEqual(['done', 'task-completed']);
  expect(await stateOf(portal.clerk, paper)).toBe(outcomes[0] === 'done' ? 'done' : 'rejected');
});

test('the same request sent several times at once is one request', async () => {
  const firma = await portal.entity();
  const requests = await Promise.all([1, 2, 3, 4].map(() => jan.request(firma)));
  expect(new Set(requests.map(({ id }) => id)).size).toBe(1);
});

test('of a yes and a no given at once, one is taken', async () => {
  const request = await ewa.request(jan);
  const [yes, no] = await Promise.all([true, false].map((agree) => outcomeOf(jan.answer(request, agree))));
  expect([yes, no].toSorted()).toEqual(['done', 'no-longer-open']);
  expect(await outcomeOf(ewa.view(jan))).toBe(yes === 'done' ? 'done' : 'refused');
});

test('an answer against a revocation: access is gone exactly if the revocation was confirmed', async () => {
  const firma = await annasFirm();
  for (const attempts of [1, 5, 25]) {
    const request = await jan.request(firma);
    const answering = anna.answer(request, true);
    let revoked = false;
    for (let n = 0; n < attempts && !revoked; n++) revoked = (await outcomeOf(anna.revoke(firma, jan))) === 'done';
    await answering;
    await portal.settle();
    expect(await outcomeOf(jan.view(firma))).toBe(revoked ? 'refused' : 'done');
    if (!revoked) await anna.revoke(firma, jan);
  }
});

test('an answer against expiry: a request is granted or expired, never both', async () => {
  const firma = await annasFirm();
  const requests = await Promise.all([jan, ewa].map((user) => user.request(firma)));
  const lastDay = requests[0].lastDayOfWait;
  await portal.moveTo(lastDay);

  const midnight = portal.moveTo(addDays(lastDay, 1));
  const early = outcomeOf(anna.answer(requests[0], true));
  while ((await portal.today()) === lastDay);
  expect(await outcomeOf(anna.answer(requests[1], true))).toBe('no-longer-open');
  await midnight;

  const taken = (await early) === 'done';
  expect([await stateOf(jan, requests[0]), await stateOf(ewa, requests[1])]).toEqual([
    taken ? 'done' : 'expired',
    'expired',
  ]);
  expect([await outcomeOf(jan.view(firma)), await outcomeOf(ewa.view(firma))]).toEqual([
    taken ? 'done' : 'refused',
    'refused',
  ]);
});

test('acceptance against the deadline: one outcome, one date and one receipt', async () => {
  await jan.consent();
  const inCase = await portal.openCase(jan);
  const letters = [await portal.sendLetter(inCase), await portal.sendLetter(inCase)];
  const { lastDay } = letters[0].offers[0];
  await portal.moveTo(lastDay);

  const midnight = portal.moveTo(addDays(lastDay, 1));
  const early = jan.accept(letters[0]);
  while ((await portal.today()) === lastDay);
  const replies = [await jan.accept(letters[1]), await early];
  await midnight;

  expect(replies[0].state).toBe('deemed');
  for (const { id, state, deliveredOn } of replies) {
    expect(deliveredOn).toBe(lastDay);
    const receipt = await (await jan.api.get('/documents/{id}/receipt', byId({ id }))).text();
    expect(receipt).toContain(`how="${state}"`);
  }
  expect((await jan.view(jan)).items.filter(({ kind }) => kind === 'letter')).toHaveLength(2);
});

test('§ 10 ust. 2: in a stream of reads, none that starts after a block is confirmed gets through', async () => {
  const firma = await annasFirm();
  await anna.share(firma, jan);
  let confirmed = false;
  async function keepReading() {
    const late = [];
    while (late.length < 5) {
      const isLate = confirmed;
      const basis = await jan.view(firma).then(
        () => 'allowed',
        (error) => error.basis,
      );
      if (isLate) late.push(basis);
    }
    return late;
  }
  await jan.view(firma);
  const streams = [1, 2, 3, 4].map(keepReading);
  await anna.block(firma).finally(() => {
    confirmed = true;
  });
  expect(new Set((await Promise.all(streams)).flat())).toEqual(new Set(['§ 10 ust. 2 pkt 2']));
});
