import { describe, expect, test } from '@jest/globals';
import iconv from 'iconv-lite';
import writeWorkbook from 'write-excel-file/node';
import { decodeText, findHeader, readTable } from './index.ts';

const headings = { name: ['Nazwisko', 'Surname'], sum: ['Kwota', 'Amount'], city: ['Miejscowość', 'City'] };
const read = async (file) => findHeader(await readTable(Buffer.from(file)), headings, ['name', 'sum']);
const valuesOf = async (file) => (await read(file)).records.map(({ values }) => values);

describe.each(['utf-8', 'utf-16le', 'utf-16be', 'windows-1250', 'iso-8859-2', 'cp852', 'mac-centeuro'])(
  '%s',
  (encoding) => {
    test.each(['Zażółć gęślą jaźń', 'Tytuł: Śląsk', 'Dąbrowski, Łódź', 'PODATEK OD CZYNNOŚCI, WPŁATA'])(
      '%s',
      (text) => {
        expect(decodeText(iconv.encode(text, encoding))).toBe(text);
        expect(decodeText(iconv.encode(text, encoding, { addBOM: true }))).toBe(text);
      },
    );
  },
);

test.each([
  ['semicolons', 'Nazwisko;Kwota\r\nŻak, Jan;1,50\r\n'],
  ['commas', 'Nazwisko,Kwota\n"Żak, Jan","1,50"'],
  ['spaces after commas', 'Nazwisko, Kwota\n"Żak, Jan", "1,50"'],
  ['tabs and an empty first column', '\tNazwisko\tKwota\r\tŻak, Jan\t1,50'],
  ['a sep= line', 'sep=^\nNazwisko^Kwota\nŻak, Jan^1,50'],
  ['a title and empty rows', 'Lista, wersja robocza, poufne\n\n;\nNazwisko;Kwota\n;\n Żak, Jan ;1,50\n\n'],
  ['other headings in another order', 'AMOUNT (PLN);uwagi;#surname:\n="1,50";x;Żak, Jan'],
  ['a repeated header', 'Nazwisko;Kwota\nŻak, Jan;1,50\nNazwisko;Kwota'],
])('a table with %s reads like a clean one', async (_, file) => {
  expect(await valuesOf(file)).toEqual([{ name: 'Żak, Jan', sum: '1,50', city: '' }]);
});

test('lines are numbered as an editor shows them', async () => {
  const { line, records } = await read('sep=;\r\n\r\nNazwisko;Kwota\r\n"a\r\nb";1\r\n\r\nc;2');
  expect([line, ...records.map((record) => record.line)]).toEqual([3, 4, 7]);
});

test('every sheet with the header is read, with numbers and dates as plain text', async () => {
  const date = { value: new Date('2026-03-05T00:00:00Z'), format: 'mm/dd/yyyy' };
  const file = await writeWorkbook([
    { sheet: 'Okładka', data: [['Raport']] },
    { sheet: 'A', data: [['Tytuł'], [], ['Nazwisko', 'Kwota', 'miejscowosc'], ['Żak', 0.1 + 0.2, date]] },
    {
      sheet: 'B',
      data: [
        ['Amount', 'Surname'],
        [7, 'Bąk'],
      ],
    },
  ]).toBuffer();
  expect((await read(file)).records).toMatchObject([
    { sheet: 'A', line: 4, values: { name: 'Żak', sum: '0.3', city: '2026-03-05' } },
    { sheet: 'B', line: 2, values: { name: 'Bąk', sum: '7', city: '' } },
  ]);
});

test.each([
  ['', 'The file is empty'],
  ['a;b\n1;2', 'There is no header row. These columns are needed: Nazwisko/Surname, Kwota/Amount'],
  ['Lista\nNazwisko;Suma\nŻak;1', 'Line 2: the header lacks these columns: Kwota/Amount'],
  ['Nazwisko;Kwota;kwota\nŻak;1;2', 'Line 1: two columns are headed "kwota"'],
  ['Nazwisko,Kwota\nŻak,1\nBąk,1,50', 'Line 3: it has 3 cells and the header 2'],
  ['Nazwisko;Kwota\n"Żak;1\nBąk;2', 'Line 2: a quotation mark'],
  [Buffer.concat([Buffer.from('Żak\n'), iconv.encode('Bąk', 'cp1250')]), 'Line 2: the file is UTF-8, but'],
  [Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'old XLS file'],
  ['PK\x03\x04 cut short', 'not an XLSX workbook'],
  ['%PDF-1.7', 'neither a text file nor XLSX'],
])('bad file %# is refused with its cause', async (file, message) => {
  await expect(read(file)).rejects.toMatchObject({
    localised: { en: expect.stringContaining(message), pl: expect.any(String) },
  });
});
