// Under Jest the package runs from TypeScript, which a Node 20 worker thread cannot load by itself.
import { register } from 'node:module';

register('./hooks.js', import.meta.url);
await import('../src/worker.ts');
