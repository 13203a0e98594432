// The reader alone, for commands that must start without the service.
export { readStatement } from './statements/read.ts';
export type { Statement, Transfer } from './statements/statement.ts';
