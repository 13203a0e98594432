import { readTitle } from './fields.ts';

/** A line of field 86, and a subfield of it, that is this long was cut by the format, perhaps within a word. */
const LINE_WIDTH = 65;
const SUBFIELD_WIDTHS = [27, 35];

/** The transfer's title, out of field 86. Where the bank's layout is not known, the whole field. */
export function titleOf(lines: string[]): string {
  const numbered = /^\d{0,8}([~^<>?])[0-6]\d/.exec(lines.join(''));
  if (numbered?.[1]) return readTitle(fromSubfields(lines.join('').split(numbered[1]).slice(1)));

  const text = rejoin(lines, (line) => line.length === LINE_WIDTH);
  const labelled = /\bTYT(?:\.|UŁ|UL)?:(.*?)(?:;\s*(?:TNR|DATA STEMPLA|WALUTA):|;?\s?$)/is.exec(text.trim());
  return readTitle(labelled?.[1] ?? text);
}

/** Subfields 20 to 26 hold the title. Some banks fill an empty one with byte 255. */
function fromSubfields(subfields: string[]): string {
  const pieces = subfields.filter((field) => /^2[0-6]/.test(field)).map((field) => field.slice(2).replace(/[˙ÿ]/g, ''));
  return rejoin(pieces, (piece) => SUBFIELD_WIDTHS.includes(piece.length));
}

function rejoin(pieces: string[], wasCut: (piece: string) => boolean): string {
  return pieces.map((piece) => (wasCut(piece) ? piece : `${piece} `)).join('');
}
