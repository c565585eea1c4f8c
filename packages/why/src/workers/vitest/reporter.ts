import { resolve } from 'node:path';
import type { SerializedError } from 'vitest';
import type { Reporter, TestCase, TestModule, TestSuite } from 'vitest/node';
import { type ErrorText, type RunFolder, type TestId, testNumbering } from '../../protocol/run.js';

export function reporter(folder: RunFolder): Reporter {
  const fail = (test: TestId, errors: readonly SerializedError[] = []): void => {
    if (errors.length > 0) folder.emit({ is: 'failure', test, errors: errors.map(textOf) });
  };
  return {
    onTestModuleEnd(module) {
      const file = resolve(module.moduleId);
      const number = testNumbering();
      fail({ file, titles: [], ordinal: 0 }, module.errors());
      for (const suite of module.children.allSuites())
        fail({ file, titles: titlesOf(suite), ordinal: 0 }, suite.errors());
      for (const test of module.children.allTests()) {
        const { state, errors } = test.result();
        if (state === 'skipped') continue;
        const id = number(file, titlesOf(test));
        if (state === 'failed') fail(id, errors);
      }
      folder.emit({ is: 'end', test: { file, titles: [], ordinal: 0 }, failed: false, hits: {} });
    },
    onTestRunEnd(modules, unhandled) {
      const files = modules.map(({ moduleId }) => moduleId);
      for (const error of unhandled) {
        const file = files.find((one) => files.length === 1 || error.stack?.includes(one));
        if (file) fail({ file: resolve(file), titles: [], ordinal: 0 }, [error]);
        else
          console.error(
            `${error.stack ?? error.message}\n\nName the test file that causes this error, to have it traced.`,
          );
      }
    },
  };
}

function titlesOf(task: TestCase | TestSuite | TestModule): string[] {
  return task.type === 'module' ? [] : [...titlesOf(task.parent), task.name];
}

function textOf(error: SerializedError): ErrorText {
  const { name = 'Error', message, stack = '', stacks } = error;
  const text = (key: string): string | undefined => {
    const value: unknown = error[key];
    return typeof value === 'string' ? value : undefined;
  };
  const frames = stacks?.map(({ file, line, column }) => `    at ${file}:${line}:${column}`);
  // Where Chai has compared nothing, as in `assert.throws`, it gives these.
  const hasSides =
    text('actual') !== 'undefined' ||
    !/^(undefined|null)$/.test(text('expected') ?? '') ||
    /\bnull\b/.test(message);
  return {
    message: `${name}: ${message}`,
    stack: frames?.length ? frames.join('\n') : stack,
    diff: hasSides && text('diff')?.includes('\n') ? text('diff') : undefined,
    ...(hasSides ? { actual: text('actual'), expected: text('expected') } : {}),
  };
}
