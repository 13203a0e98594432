import { beforeAll, expect, test } from '@jest/globals';
import { byId, on, openPortal, runCommand } from '../../../test/support/portal.ts';
import { tokenFor } from '../../../test/support/tokens.ts';
import { linkAfter } from './chain/link.ts';

let portal;
let owner;
let delegate;
let filed;
beforeAll(async () => {
  portal = await openPortal();
  ({ owner, delegate } = await portal.ownerWithDelegate());
  filed = await owner.file(owner);
});

async function trail(only) {
  await portal.settle();
  return (
    await owner.api.get('/accounts/{accountId}/audit-records', { params: { ...on(owner).params, query: { only } } })
  ).items.reverse();
}

test('the owner sees who did what, and every read by someone else, clerks and tokens included', async () => {
  await owner.view(owner);
  await delegate.view(owner);
  await (await tokenFor(portal, delegate, [owner])).api.get('/documents/{id}/content', byId(filed));
  await portal.settle();
  await portal.clerk.api.post('/holder-lookups', { body: { identifier: owner.nip } });
  await owner.consent();
  await portal.sendLetter(await portal.openCase(owner));

  expect(await trail('reads')).toMatchObject([
    { actor: { id: delegate.id, isStaff: false }, operation: 'listDocuments', byToken: false },
    { actor: { name: delegate.name }, operation: 'downloadDocument', subjectId: filed.id, byToken: true },
    { actor: { id: portal.clerk.id, isStaff: true }, operation: 'lookUpHolder' },
  ]);
  const changes = await trail('changes');
  expect(changes.map(({ event }) => event)).toEqual([
    'holderChanged',
    'profileOpened',
    'accessGranted',
    'declarationFiled',
    'consentGiven',
    'caseChanged',
  ]);
  expect(changes[2]).toMatchObject({ actor: { id: owner.id }, user: { id: delegate.id } });
  await expect(delegate.api.get('/accounts/{accountId}/audit-records', on(owner))).rejects.toMatchObject({
    status: 403,
  });
});

async function verify() {
  const { code, stdout } = await runCommand(['audit', 'verify', '--data', portal.dataDir, '--json']);
  return { code, ...JSON.parse(stdout) };
}

test('`portal audit verify` names a record that was changed, removed or reordered, and a chain that was made anew', async () => {
  await portal.settle();
  await portal.clerk.api.get('/audit-checkpoints/latest');
  const sound = await verify();
  expect(sound).toMatchObject({ code: 0, intact: true, sealedUpTo: sound.records });

  const last = sound.records;
  const [changed, removed, swapped] = [last - 14, last - 11, last - 8];
  await portal.sql('CREATE TABLE audit.kept AS SELECT * FROM audit.records');
  try {
    await portal.sql(`
      UPDATE audit.records SET event = event || '\\x2a00' WHERE position = ${changed};
      DELETE FROM audit.records WHERE position = ${removed};
      UPDATE audit.records r SET event = k.event, hash = k.hash, name = k.name, account_id = k.account_id FROM audit.kept k
        WHERE r.position IN (${swapped}, ${swapped + 1}) AND k.position = ${2 * swapped + 1} - r.position`);
    // The last two are made anew with sound hashes, which only the checkpoint can show.
    const [before, ...rows] = await portal.sql('SELECT * FROM audit.records WHERE position >= $1 ORDER BY position', [
      last - 2,
    ]);
    let link = { position: BigInt(before.position), hash: before.hash };
    for (const { event, name, account_id } of rows.reverse()) {
      link = linkAfter(link, event);
      const values = [link.position, link.hash, event, name, account_id];
      await portal.sql(
        'UPDATE audit.records SET hash = $2, event = $3, name = $4, account_id = $5 WHERE position = $1',
        values,
      );
    }

    const { code, faults } = await verify();
    expect(code).toBe(1);
    expect(faults).toEqual(
      expect.arrayContaining([
        { position: changed, message: expect.stringContaining('changed') },
        { position: removed, message: `Record ${removed} is missing.` },
        { position: swapped, message: expect.stringContaining('moved') },
        { position: last, message: expect.stringContaining('rewritten') },
      ]),
    );
    expect(faults[0].position).toBe(changed);
  } finally {
    await portal.sql(
      `DELETE FROM audit.records WHERE position <= ${last}; INSERT INTO audit.records SELECT * FROM audit.kept; DROP TABLE audit.kept`,
    );
  }
});
