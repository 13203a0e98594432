import base, { shared } from './jest.config.js';

/** The slow tests that start, kill and install whole portals of their own. */
export default {
  ...base,
  testTimeout: 900_000,
  projects: [{ ...shared, testMatch: ['**/*.system.test.ts'], testPathIgnorePatterns: ['/node_modules/'] }],
};
