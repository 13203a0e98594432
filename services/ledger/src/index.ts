export { readStatement } from './statements/read.ts';
export type { Statement, Transfer } from './statements/statement.ts';
