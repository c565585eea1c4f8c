// Jest's option `testRunner`. It runs outside the sandbox, so no mock of a test reaches the recorder.
import { createRequire } from 'node:module';
import { Session } from '../../record/session.js';
import { TEST_RUNNER_VARIABLE } from './config.js';

interface Block {
  name: string;
  parent?: Block;
}

interface CircusEvent {
  name: string;
  test: Block & { errors: unknown[] };
}

interface Environment {
  global: typeof globalThis;
  handleTestEvent?(event: CircusEvent, state: unknown): unknown;
}

type Arguments = [
  globalConfig: unknown,
  config: unknown,
  Environment,
  runtime: unknown,
  file: string,
];
type TestRunner = (...args: Arguments) => Promise<unknown>;

const path = process.env[TEST_RUNNER_VARIABLE] as string;
const loaded = createRequire(path)(path) as TestRunner & { default?: TestRunner };
const runTests = loaded.default ?? loaded;

function titlesOf({ name, parent }: Block): string[] {
  return parent ? [...titlesOf(parent), name] : [];
}

export default async function (...args: Arguments): Promise<unknown> {
  const [, , environment, , file] = args;
  const session = new Session(environment.global);
  const theirs = environment.handleTestEvent?.bind(environment);
  environment.handleTestEvent = (event, state) => {
    const { name, test } = event;
    if (name === 'test_started') session.startTest(session.idOf(test, file, titlesOf(test)));
    if (name === 'test_done')
      session.endTest(session.idOf(test, file, titlesOf(test)), test.errors.length > 0);
    return theirs?.(event, state);
  };
  session.startFile(file);
  try {
    return await runTests(...args);
  } finally {
    session.endFile();
  }
}
