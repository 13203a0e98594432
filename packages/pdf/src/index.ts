export type { Block, Column } from './blocks.ts';
export { type Printable, renderPdf } from './render.ts';
