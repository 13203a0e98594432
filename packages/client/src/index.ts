export * from './client.ts';
export { type FilingResult, fileMany } from './file-many.ts';
