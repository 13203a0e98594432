import base, { withPortal } from './jest.config.js';

/** The tests that read other people's files, which are kept outside this repository. */
export default {
  ...base,
  projects: [{ ...withPortal, testMatch: ['**/*.corpus.test.ts'], testPathIgnorePatterns: ['/node_modules/'] }],
};
