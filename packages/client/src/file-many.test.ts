import { expect, test } from '@jest/globals';
import { createPortalClient, fileMany } from './index.ts';

const fileNamed = (name) => ({ name, body: new Blob([name]) });
const outcomeOf = ({ name, filing, error }) => [name, filing ? filing.isNew : (error.code ?? error.message)];

/** Each request to this client is answered by the next reply listed under its file's name. */
function clientAnswering(replies) {
  async function fetch(request) {
    const reply = replies[await request.text()].shift();
    if (reply instanceof Error) throw reply;
    return Response.json(reply);
  }
  return createPortalClient({ url: 'http://127.0.0.1', fetch });
}

test('a correction in a ZIP is sent again after its original in another file', async () => {
  const problem = { status: 409, code: 'nothing-to-correct', title: 'Nothing to correct' };
  const api = clientAnswering({
    'a.zip': [
      {
        items: [
          { name: 'other.xml', filing: { isNew: true } },
          { name: 'correction.xml', problem },
        ],
      },
      {
        items: [
          { name: 'other.xml', filing: { isNew: false } },
          { name: 'correction.xml', filing: { isNew: true } },
        ],
      },
    ],
    'original.xml': [{ isNew: true }],
  });
  expect((await fileMany(api, ['a.zip', 'original.xml'].map(fileNamed))).map(outcomeOf)).toEqual([
    ['a.zip/other.xml', true],
    ['a.zip/correction.xml', true],
    ['original.xml', true],
  ]);
});

test('a lost connection fails one file, unless the caller ends the run', async () => {
  const files = ['a.xml', 'b.xml'].map(fileNamed);
  const api = () => clientAnswering({ 'a.xml': [new Error('cut off')], 'b.xml': [{ isNew: true }] });
  expect((await fileMany(api(), files)).map(outcomeOf)).toEqual([
    ['a.xml', 'cut off'],
    ['b.xml', true],
  ]);

  const onError = () => {
    throw new Error('stopped');
  };
  await expect(fileMany(api(), files, { onError })).rejects.toThrow('stopped');
});
