// Jest's option `testRunner`. It runs outside the sandbox, so no mock of a test reaches the recorder.
import { createRequire } from 'node:module';
import {
  type AttemptObserver,
  OBSERVER,
  type Titled,
} from '../../../../runtime/src/runners/jest/observer.js';
import { Session } from '../../record/session.js';
import { TEST_RUNNER_VARIABLE } from './config.js';

type Arguments = [
  globalConfig: unknown,
  config: unknown,
  environment: { global: typeof globalThis },
  runtime: unknown,
  file: string,
];
type TestRunner = (...args: Arguments) => Promise<unknown>;

const path = process.env[TEST_RUNNER_VARIABLE] as string;
const loaded = createRequire(path)(path) as TestRunner & { default?: TestRunner };
const runTests = loaded.default ?? loaded;

function titlesOf({ name, parent }: Titled): string[] {
  return parent ? [...titlesOf(parent), name] : [];
}

export default async function (...args: Arguments): Promise<unknown> {
  const [, , environment, , file] = args;
  const session = new Session(environment.global);
  const observer: AttemptObserver = {
    started: (test) => session.startTest(session.idOf(test, file, titlesOf(test))),
    ended: (test, failed) => session.endTest(session.idOf(test, file, titlesOf(test)), failed),
  };
  Object.defineProperty(environment.global, OBSERVER, { value: observer, configurable: true });
  session.startFile(file);
  try {
    return await runTests(...args);
  } finally {
    session.endFile();
  }
}
