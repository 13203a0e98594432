export const shared = {
  extensionsToTreatAsEsm: ['.ts', '.tsx'],
  transform: { '\\.tsx?$': ['@swc/jest', { jsc: { target: 'es2022' } }] },
  testEnvironmentOptions: { customExportConditions: ['@portal/source', 'node'] },
  testPathIgnorePatterns: ['/node_modules/', '\\.(corpus|slow|system)\\.test\\.ts$'],
};

/** Tests named `*.portal.test.ts` share one real sandbox, which starts only if one of them runs. */
export const withPortal = {
  ...shared,
  globalSetup: '<rootDir>/test/support/start-portal.js',
  globalTeardown: '<rootDir>/test/support/stop-portal.js',
};

/** @type {import('jest').Config} */
export default {
  // One at a time: a test may move the sandbox's clock, or take its register down.
  maxWorkers: 1,
  testTimeout: 120_000,
  projects: [
    { ...shared, displayName: 'unit', testMatch: ['**/*.test.ts', '!**/*.portal.test.ts'] },
    { ...withPortal, displayName: 'portal', testMatch: ['**/*.portal.test.ts'] },
  ],
};
