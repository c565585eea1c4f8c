// Writes each test's result as JSON, which node:test has no reporter for.
import { inspect } from 'node:util';

export default async function* report(events) {
  const results = [];
  for await (const { type, data } of events) {
    if (type !== 'test:pass' && type !== 'test:fail') continue;
    const { error } = data.details;
    const status = type === 'test:fail' ? 'failed' : data.skip ? 'skipped' : 'passed';
    const text = status === 'failed' ? inspect(error.cause ?? error) : '';
    results.push({ title: data.name, status, text });
  }
  yield JSON.stringify(results);
}
