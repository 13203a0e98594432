import { defineConfig } from 'tsdown';

// Shared by every workspace. Each one's dist/ is flat, so `../x` means the same from src/ and dist/.
export default defineConfig({
  cwd: process.cwd(),
  entry: ['src/index.ts'],
  platform: 'node',
  fixedExtension: false,
  sourcemap: true,
  dts: false,
  logLevel: 'warn',
});
