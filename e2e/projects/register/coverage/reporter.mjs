import { basename } from 'node:path';

// Every count that node:test has for the project's files.
export default async function* (events) {
  for await (const { type, data } of events) {
    if (type === 'test:stdout' || type === 'test:stderr') process.stderr.write(data.message);
    if (type !== 'test:coverage') continue;
    const files = data.summary.files.map((file) => [basename(file.path), file]);
    yield JSON.stringify({ ...Object.fromEntries(files), 'reporter.mjs': undefined });
  }
}
