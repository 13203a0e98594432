import { defaultClientConditions, defineConfig } from 'vite';

export default defineConfig({
  resolve: { conditions: ['@portal/source', ...defaultClientConditions] },
  build: {
    // The content security policy takes no font from a data: address.
    assetsInlineLimit: 0,
    reportCompressedSize: false,
    rolldownOptions: {
      // Libraries say "use client", which matters only where React also runs on a server.
      onLog: (level, log, report) => void (log.code === 'MODULE_LEVEL_DIRECTIVE' || report(level, log)),
    },
  },
  server: { proxy: { '/api': process.env.PORTAL_URL ?? 'http://127.0.0.1:8080' } },
});
