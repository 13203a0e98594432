import { expect, test } from '@jest/globals';
import { readRegisterFile } from './file.ts';

const read = (text, encoding = 'utf8') => readRegisterFile(Buffer.from(text, encoding), 'en');

const clean = `pesel,nip,given name,surname,name,capacities,representatives
02270803624,,Łucja,Żak,,taxpayer payer,
,8567346215,,,"Żak, Wróbel sp. j.",collector,02270803624
`;

test('a clean file gives people and entities', async () => {
  expect(await read(clean)).toMatchObject({
    faults: [],
    entries: [
      { pesel: '02270803624', name: 'Łucja Żak', capacities: ['payer', 'taxpayer'] },
      { nip: '8567346215', name: 'Żak, Wróbel sp. j.', surname: null, representatives: ['02270803624'] },
    ],
  });
});

test.each(['utf8', 'utf16le'])('the same, as a Polish spreadsheet saves it in %s, reads the same', async (encoding) => {
  const saved = [
    '\ufeffRejestr;;;;;;',
    'Nazwisko;Imię;PESEL;NIP;Nazwa;Role;Reprezentanci',
    ' Żak ;Łucja;2270803624;;;Podatnik i płatnik;',
    ';;;;;;',
    ';;;PL 856-734-62-15;Żak, Wróbel sp. j.;inkasent;2270803624',
  ];
  expect(await read(saved.join('\r\n'), encoding)).toEqual(await read(clean));
});

test('numbers that were written as decimals read the same, if no digit was lost', async () => {
  const saved = clean.replaceAll('02270803624', '2270803624.0').replace('8567346215', '8.567346215E+09');
  expect(await read(saved)).toEqual(await read(clean));
});

test('each bad row is named, with its line, column and value', async () => {
  const rows = [
    '44051401358,,Jan,Ryś,,taxpayer,',
    '4.40514E+10,,Jan,Ryś,,taxpayer,',
    '44051401359,,Jan,Ryś,,king,',
    ',8567346215,,,Druga,,',
  ];
  expect((await read(clean + rows.join('\n'))).faults).toEqual([
    expect.stringMatching(/4.*PESEL.*44051401358.*check digit/),
    expect.stringMatching(/5.*spreadsheet has rounded/),
    expect.stringMatching(/6.*Capacities.*king/),
    expect.stringMatching(/7.*8567346215 is on line 3 already/),
  ]);
});
