import { defineConfig } from 'tsdown';

// The client as the package exports it, with the API's types in its declarations.
export default defineConfig({
  entry: { index: 'src/index.ts' },
  outDir: '../../dist/client',
  platform: 'neutral',
  tsconfig: '../../tsconfig.base.json',
  dts: true,
  logLevel: 'warn',
});
