// Hands Jest's totals to test.mjs, which prints them after all other output.
const { writeFileSync } = require('node:fs');

module.exports = (results) => {
  const counts = {
    passed: results.numPassedTests,
    failed: results.numFailedTests + results.numRuntimeErrorTestSuites,
    skipped: results.numPendingTests + results.numTodoTests,
  };
  writeFileSync(process.env.PORTAL_TEST_COUNTS, JSON.stringify(counts));
  return results;
};
