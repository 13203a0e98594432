import base, { withPortal } from './jest.config.js';

/** Fuzzes the API with schemathesis. */
// The fuzzer always gets a throwaway sandbox, whose webhooks cannot leave this machine.
delete process.env.PORTAL_TEST_URL;

export default {
  ...base,
  projects: [{ ...withPortal, testMatch: ['**/*.fuzz.js'], testPathIgnorePatterns: ['/node_modules/'] }],
};
