import base, { withPortal } from './jest.config.js';

/** The tests that would take `npm test` past ten minutes. */
export default {
  ...base,
  projects: [{ ...withPortal, testMatch: ['**/*.slow.test.ts'], testPathIgnorePatterns: ['/node_modules/'] }],
};
