import { validate } from '../../packages/xml/src/documents/native.ts';
import { withXml } from '../../packages/xml/src/documents/parse.ts';
import { compileSchema } from '../../packages/xml/src/forms/compile.ts';
import { download } from './forms.ts';
import { byId } from './portal.ts';

/** One user's receipts of all four kinds, with their documents. The user ends up barred, by the block. */
export async function everyReceipt(portal) {
  const user = await portal.user({ givenName: 'Łucja', surname: 'Żółć' });
  const [filing, petition] = [await user.file(user), await user.petition(user)];
  await user.consent();
  const attachment = `Uzasadnienie dla ${user.id}`;
  const headers = { 'File-Name': 'uzasadnienie.txt' };
  const { id } = await portal.clerk.api.post('/files', { body: new Blob([attachment]), headers });
  const letter = await portal.sendLetter({ id: petition.caseId }, { body: 'Treść', fileIds: [id] });
  await user.accept(letter);
  const delivery = await user.api.get('/documents/{id}', byId(letter));
  await user.block(user);
  await portal.settle();
  const [block] = await portal.sql("SELECT * FROM documents.documents WHERE kind = 'block' AND account_id = $1", [
    user.id,
  ]);

  const documents = { filing, petition, delivery, block };
  const receipts = {};
  for (const [kind, document] of Object.entries(documents))
    receipts[kind] = await download(portal.clerk, document, 'receipt');
  return { user, documents, receipts, attachment };
}

export function schemaErrors(xsd, xml) {
  const { validator } = compileSchema({ main: 'main.xsd', files: { 'main.xsd': String(xsd) } });
  return withXml(xml, ({ document }) => validate(validator, document, 10).first);
}
