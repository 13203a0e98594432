import { defaultClientConditions, defineConfig } from 'vite';

export default defineConfig({
  resolve: { conditions: ['@portal/source', ...defaultClientConditions] },
  // The content security policy takes no font from a data: address.
  build: { assetsInlineLimit: 0, reportCompressedSize: false },
  server: { proxy: { '/api': process.env.PORTAL_URL ?? 'http://127.0.0.1:8080' } },
});
