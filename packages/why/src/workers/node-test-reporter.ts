import { resolve } from 'node:path';
import type { TestEvent } from 'node:test/reporters';
import { fileURLToPath } from 'node:url';
import { type ErrorText, RunFolder, testNumbering } from '../protocol/run.js';
import { errorText, headOf } from '../protocol/error-text.js';

/** Node's wrapper around what a test threw. */
interface TestFailure extends Error {
  failureType?: string;
  exitCode?: number;
}

export default async function* (events: AsyncIterable<TestEvent>): AsyncGenerator<string> {
  const folder = new RunFolder();
  const number = testNumbering();
  const titles: string[] = [];
  const errorOutput = new Map<string, string>();
  for await (const event of events) {
    if (event.type === 'test:start') titles.splice(event.data.nesting, Infinity, event.data.name);
    if (event.type === 'test:stderr') {
      const file = pathOf(event.data.file);
      errorOutput.set(file, (errorOutput.get(file) ?? '') + event.data.message);
      yield event.data.message;
    }
    if (event.type !== 'test:pass' && event.type !== 'test:fail') continue;
    const { name, nesting, details, skip, todo } = event.data;
    if (skip) continue;
    const file = pathOf(event.data.file);
    const isFile = nesting === 0 && resolve(name) === file;
    const isTest = !isFile && details.type !== 'suite';
    const path = isFile ? [] : [...titles.slice(0, nesting), name];
    const test = isTest ? number(file, path) : { file, titles: path, ordinal: 0 };
    if (event.type === 'test:pass' || todo) continue;
    const error = event.data.details.error as TestFailure;
    if (!isOwnFailure(error, isTest)) continue;
    const output = isFile && errorOutput.get(file);
    folder.emit({
      is: 'failure',
      test,
      errors: [output ? uncaught(output) : errorText(thrownIn(error))],
    });
  }
}

function pathOf(file = ''): string {
  return file.startsWith('file:') ? fileURLToPath(file) : resolve(file);
}

function isOwnFailure({ failureType, message }: TestFailure, isTest: boolean): boolean {
  if (failureType === 'cancelledByParent') return isTest && message.includes('still pending');
  return failureType !== 'subtestsFailed';
}

function thrownIn(error: TestFailure): unknown {
  const { cause, message } = error;
  return typeof cause === 'object' && cause !== null ? cause : `Error: ${message}`;
}

/** Node prints the line that threw, then the error. */
function uncaught(output: string): ErrorText {
  const stack = output.slice(Math.max(0, output.search(/^\w*Error\b/m)));
  return { message: headOf(stack), stack };
}
