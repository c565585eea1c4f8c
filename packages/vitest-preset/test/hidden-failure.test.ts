import { test } from 'vitest';
import { type CheckError, equal, must } from 'checkmust';
import { hideFailureFromVitest } from '../src/hidden-failure.js';

hideFailureFromVitest();

function failed(): CheckError {
  try {
    must(Math.PI < 3);
  } catch (error) {
    return error as CheckError;
  }
  throw new Error('The must passed.');
}

test('as JSON, as in a response or a log, the error has only what its user added', () => {
  must(JSON.stringify(failed()) === '{}');
  must(JSON.stringify(Object.assign(failed(), { status: 500 })) === '{"status":500}');
});

test('what Vitest copies has the report, the stack and the cause, but not the failure', () => {
  const error = Object.assign(failed(), { cause: 'the sink threw' });
  const copy = (error as unknown as { toJSON(): Error }).toJSON();
  const keys = Object.getOwnPropertyNames(copy).toSorted();
  must(equal(keys, ['cause', 'message', 'name', 'stack']));
  must(copy.stack === error.stack && copy.message === error.message);
  must(error.failure.kind === 'must');
});
