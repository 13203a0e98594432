import { expect, test } from '@jest/globals';
import { readRequests } from './requests-file.ts';

test('numbers that lost their leading zero, or were written as decimals, read as they were meant', async () => {
  const rows = await readRequests(
    Buffer.from('PESEL,NIP,Imię,Nazwisko\n2270803624.0,,Łucja,Żak\n,8567346215.0,,\n'),
    'en',
  );
  expect(rows.map(({ claim }) => claim.identifier)).toEqual(['02270803624', '8567346215']);
});

test('so do they in one column for both kinds of number', async () => {
  const rows = await readRequests(
    Buffer.from('NIP lub PESEL;Imię;Nazwisko\n2270803624;Łucja;Żak\n8,567346215E+09;;\n'),
    'en',
  );
  expect(rows.map(({ claim }) => claim.identifier)).toEqual(['02270803624', '8567346215']);
});

test.each([
  ['PESEL;Imię;Nazwisko\n4,40514E+10;Anna;Żak', 2, 'rounded this number'],
  ['PESEL;Imię;Nazwisko\n44051401359;Anna;Żak;Kraków', 2, 'it has 4 cells'],
  ['NIP;NIP\n8567346215;8567346215', 1, 'two columns are headed "NIP"'],
  ['Imię;Nazwisko\nAnna;Żak', undefined, 'NIP or PESEL'],
])('%j is refused with its own cause', async (file, line, cause) => {
  await expect(readRequests(Buffer.from(file), 'en')).rejects.toMatchObject({
    details: { errors: [{ line, message: { en: expect.stringContaining(cause) } }] },
  });
});
