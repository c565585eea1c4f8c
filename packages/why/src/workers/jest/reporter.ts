import { type ErrorText, RunFolder, testNumbering } from '../../protocol/run.js';
import { headOf, sidesOf } from '../../protocol/error-text.js';

interface FileResult {
  testFilePath: string;
  testExecError?: { message?: string; stack?: string | null };
  failureMessage?: string | null;
  testResults: {
    ancestorTitles: string[];
    title: string;
    status: string;
    failureMessages: string[];
    failureDetails: ({ matcherResult?: unknown } | null)[];
  }[];
}

export default class {
  readonly #folder = new RunFolder();

  onTestFileResult(_test: unknown, result: FileResult): void {
    const { testFilePath: file, testExecError: error, failureMessage } = result;
    const number = testNumbering();
    for (const {
      ancestorTitles,
      title,
      status,
      failureMessages,
      failureDetails,
    } of result.testResults) {
      if (status !== 'passed' && status !== 'failed') continue;
      const test = number(file, [...ancestorTitles, title]);
      const errors = failureMessages.map((stack, index): ErrorText => {
        const details = failureDetails[index];
        return { message: headOf(stack), stack, ...sidesOf(details?.matcherResult ?? details) };
      });
      if (status === 'failed') this.#folder.emit({ is: 'failure', test, errors });
    }
    if (!error) return;
    const stack = error.stack ?? '';
    const message = headOf(stack) || error.message || failureMessage || '';
    this.#folder.emit({
      is: 'failure',
      test: { file, titles: [], ordinal: 0 },
      errors: [{ message, stack }],
    });
  }
}
