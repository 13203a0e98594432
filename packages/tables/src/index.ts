export { decodeText } from './decode.ts';
export { findHeader, type Table, type TableRecord } from './header.ts';
export { isWorkbook, MAX_TABLE_BYTES, readTable } from './read.ts';
export { errorAt, fold, type Place, quoted, type Row, TableError } from './table.ts';
export { type Cell, writeCsv } from './write.ts';
