// Writes down what a reporter is told, with every stack as Vitest caught it.
import { appendFileSync } from 'node:fs';

const told = [];
const write = (...parts) => told.push(`${parts.join(' ')}\n`);
const nameOf = (entity) => entity.fullName ?? entity.moduleId;
// V8 orders the keys of one kind of error differently once its code is warm.
const describe = (errors = []) =>
  errors.map((error) => `\n${Object.keys(error).sort()}\n${error.stack ?? error.message}`).join('');

export default class Reporter {
  onHookStart({ name, entity }) {
    write('hook', name, nameOf(entity));
  }
  onTestCaseAnnotate(test, { type, message }) {
    write('annotation', nameOf(test), type, message);
  }
  onTestCaseResult(test) {
    const { state, note, errors } = test.result();
    const { retryCount, repeatCount, flaky } = test.diagnostic() ?? {};
    const facts = JSON.stringify({ note, retryCount, repeatCount, flaky, meta: test.meta() });
    write('test', nameOf(test), state, facts, describe(errors));
  }
  onTestSuiteResult(suite) {
    write('suite', nameOf(suite), suite.state(), describe(suite.errors()));
  }
  onTestModuleEnd(module) {
    this.onTestSuiteResult(module);
  }
  onTestRunEnd(_, unhandled, reason) {
    write('end', reason, describe(unhandled));
    // Sorted, since Vitest handles batches of results side by side. The event log has the order.
    appendFileSync(process.env.RESULTS, told.splice(0).sort().join(''));
  }
}
