import { formatMoney, type Groszy, type Localised, parseMoney, total } from '@portal/rules';
import { errorAt, findHeader, fold, type Place, type Row, type TableRecord } from '@portal/tables';
import { parseDate, readDate } from './dates.ts';
import { checkCurrency, decimalMarkOf, readAccount, readAmount, readTitle } from './fields.ts';
import type { Reading, Transfer } from './statement.ts';

// Of several dates, the one nearest to the debit of the payer's account (art. 60) is preferred.
const HEADINGS = {
  date: [
    ...['Data', 'Date', 'Data obciążenia', 'Data wpłaty', 'Data operacji', 'Data transakcji', 'Data waluty'],
    ...['Data księgowania', 'Payment date', 'Transaction date', 'Value date', 'Booking date'],
  ],
  amount: [
    ...['Kwota', 'Amount', 'Kwota PLN', 'Kwota zł', 'Kwota w PLN', 'Kwota w zł', 'Kwota wpłaty', 'Kwota operacji'],
    ...['Kwota transakcji', 'Amount PLN'],
  ],
  account: [
    ...['Rachunek', 'Account', 'Rachunek odbiorcy', 'Mikrorachunek', 'Numer rachunku', 'Nr rachunku', 'Numer konta'],
    ...['Nr konta', 'Konto', 'Account number', 'Account no', 'NRB', 'IBAN'],
  ],
  title: [
    ...['Tytuł', 'Title', 'Tytułem', 'Tytuł przelewu', 'Tytuł operacji', 'Tytuł wpłaty', 'Tytuł płatności', 'Opis'],
    ...['Opis operacji', 'Payment title', 'Description', 'Reference'],
  ],
  currency: ['Waluta', 'Currency'],
};

type Line = TableRecord<keyof typeof HEADINGS>;

const TOTAL = /^(razem|suma|lacznie|ogolem|(grand )?total|sum)\b/;
const SUMMARY = /^(saldo|obroty|liczba|subtotal|(opening |closing )?balance)\b/;

export function readSpreadsheet(rows: Row[]): Reading {
  const { records } = findHeader(rows, HEADINGS, ['date', 'amount', 'account', 'title']);
  const mark = decimalMarkOf(records.map(({ values }) => values.amount));
  const transfers = records
    .filter((record) => !isRemark(record))
    .map(({ line, sheet, cells, values }): Transfer => {
      const place = { line, sheet };
      checkQuotes(cells, place);
      checkCurrency(values.currency, place);
      return {
        line,
        sheet,
        date: readDate(values.date, place),
        groszy: readAmount(values.amount, place, mark),
        account: readAccount(values.account, place),
        title: readTitle(values.title),
      };
    });
  return { transfers, warnings: checkTotal(records, total(transfers.map(({ groszy }) => groszy))) };
}

/** A total, a balance or a footnote. In doubt a row is taken for a payment, and refused if it is a damaged one. */
function isRemark(record: Line): boolean {
  const { date, amount, account } = record.values;
  if (TOTAL.test(fold(date))) return true;
  if (/(\d[ -]?){20}/.test(account) || parseDate(date)) return false;
  if (hasLabel(record, TOTAL) || hasLabel(record, SUMMARY)) return true;
  // A line that begins with a digit or holds an account number is a payment cut short, or split by another separator.
  return !/\d/.test(amount) && !record.cells.some((cell) => /^\d|(\d ?){26}/.test(cell));
}

function hasLabel({ cells }: Line, label: RegExp): boolean {
  return cells.some((cell) => label.test(fold(cell).replace(/^#/, '')));
}

/** A stray quotation mark takes the lines up to the next one into its cell, and their payments with them. */
function checkQuotes(cells: string[], place: Place): void {
  const swallowed = cells.flatMap((cell) => cell.split('\n').slice(1));
  if (!swallowed.some((line) => /(\d ?){26}/.test(line) && line.split(/[;,|\t]/).length >= 4)) return;
  throw errorAt(place, {
    pl: 'niezamknięty cudzysłów obejmuje następne wiersze. Usuń go albo zamknij.',
    en: 'a quotation mark that is not closed takes in the following lines. Remove it or close it.',
  });
}

function checkTotal(records: Line[], sum: Groszy): Localised[] {
  const [row, ...subtotals] = records.filter((record) => isRemark(record) && hasLabel(record, TOTAL));
  const stated = parseMoney(row?.values.amount ?? '');
  if (!row || subtotals.length > 0 || typeof stated !== 'number' || stated === sum) return [];
  const warning = errorAt(row, {
    pl: `suma to ${formatMoney(stated, 'pl')}, a wiersze dają ${formatMoney(sum, 'pl')}. Może brakować wierszy.`,
    en: `the total is ${formatMoney(stated, 'en')}, but the lines add up to ${formatMoney(sum, 'en')}. Lines may be missing.`,
  });
  return [warning.localised];
}
