import { defineConfig } from 'tsdown';
import shared from '../tsdown.config.ts';

export default defineConfig({
  ...shared,
  entry: { index: 'src/index.ts', 'bare-server': 'src/baselines/bare-server.ts' },
});
