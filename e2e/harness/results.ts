/** What a runner said of one test. `text` is all of its errors. */
export interface Result {
  title: string;
  status: 'passed' | 'failed' | 'skipped';
  text: string;
}

/** Reads the JSON report of Jest or Vitest. */
export function readJestJson(json: string): Result[] {
  return JSON.parse(json)
    .testResults.flatMap((file) => file.assertionResults)
    .map(({ title, status, failureMessages }) => ({
      title,
      status: status === 'pending' ? 'skipped' : status,
      text: (failureMessages ?? []).join('\n'),
    }));
}

/** The tests of a run by title. A test that is reported twice, as Mocha may, counts as failed. */
export function byTitle(results: Result[]): Record<string, Result> {
  const failedLast = results.toSorted(
    (a, b) => +(a.status === 'failed') - +(b.status === 'failed'),
  );
  return Object.fromEntries(failedLast.map((result) => [result.title, result]));
}

export function occurrences(text: string, part: string): number {
  return text.split(part).length - 1;
}
