import { expect, test } from '@jest/globals';
import { bytesOf, download, refusalOf, signedBy } from '../../../../test/support/forms.ts';
import { byId, on, openPortal } from '../../../../test/support/portal.ts';

const portal = await openPortal();
const [sender, other] = [await portal.user(), await portal.person()];
const fields = { matter: 'pcc', subject: 'Raty', demand: 'Proszę o raty.\r\n<Dziękuję>', senderAddress: 'ul. Polna 1' };
const xml = await bytesOf(
  await sender.api.post('/accounts/{accountId}/unsigned-petitions', { ...on(sender), body: fields }),
);
const lodge = (signed, more = {}) =>
  sender.petition(sender, { ...fields, signedXml: signed.toString('base64'), ...more });

test('a petition signed outside is lodged once, and kept with its signature', async () => {
  const signed = await signedBy(portal, sender, xml, 'trusted-profile');
  const [lodged, again] = [await lodge(signed), await lodge(signed)];
  expect(again.reference).toBe(lodged.reference);
  expect(await download(sender, lodged, 'content')).toEqual(signed);
  expect((await sender.api.get('/documents/{id}', byId(lodged))).petition).toMatchObject({ signed: true });
});

test.each([
  ['signed by someone else', async () => lodge(await signedBy(portal, other, xml)), /Someone else/],
  ['changed since', async () => lodge(await signedBy(portal, sender, xml), { demand: 'Umorzenie' }), /differs/],
  ['not signed at all', () => lodge(xml), /signature|signed/],
])('one that is %s is refused', async (_, send, why) => {
  expect(await refusalOf(send())).toMatchObject({ code: 'signature-refused', detail: expect.stringMatching(why) });
});
