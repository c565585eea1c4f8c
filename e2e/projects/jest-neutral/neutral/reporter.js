const { writeFileSync } = require('node:fs');

module.exports = class {
  onRunComplete(_, { testResults }) {
    const files = testResults
      .toSorted((a, b) => a.testFilePath.localeCompare(b.testFilePath))
      .map(({ testFilePath, failureMessage, snapshot, testResults }) => ({
        testFilePath,
        failureMessage,
        snapshot,
        testResults,
      }));
    writeFileSync(process.env.RESULTS, JSON.stringify(files, null, 1));
    console.log(`reported ${files.length} files`);
  }
};
