#!/usr/bin/env node
// The installed package's command. In a checkout, use `npm run -s portal -- …`, which builds first.
await import('../dist/node_modules/@portal/cli/dist/index.js');
