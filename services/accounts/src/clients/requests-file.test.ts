import { expect, test } from '@jest/globals';
import { readRequests } from './requests-file.ts';

test('numbers that lost their leading zero, or were written as decimals, read as they were meant', async () => {
  const rows = await readRequests(
    Buffer.from('PESEL,NIP,Imię,Nazwisko\n2270803624.0,,Łucja,Żak\n,8567346215.0,,\n'),
    'en',
  );
  expect(rows.map(({ claim }) => claim.identifier)).toEqual(['02270803624', '8567346215']);
});
