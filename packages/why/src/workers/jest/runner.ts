// Jest's option `runner`: its own runner, with our parts added to each project's configuration.
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { built } from '../../protocol/built.js';
import { RunFolder } from '../../protocol/run.js';
import { type ProjectConfig, TEST_RUNNER_VARIABLE, type Wrapped } from './config.js';

interface Test {
  path: string;
  context: { config: ProjectConfig };
}

interface Runner {
  runTests(tests: Test[], ...rest: unknown[]): Promise<void>;
}

const ADAPTER = built('../cjs/jest.js');
const { plan } = new RunFolder();

/** Each package is looked for from the one that depends on it, as pnpm requires. */
const runnerPath = ['jest-cli', '@jest/core', 'jest-runner'].reduce(
  (from, name) => createRequire(from).resolve(name),
  process.argv[1] as string,
);
const { default: JestRunner } = createRequire(runnerPath)(runnerPath) as {
  default: new () => Runner;
};

export default class extends JestRunner {
  override runTests(tests: Test[], ...rest: unknown[]): Promise<void> {
    const chosen = tests.filter(({ path }) => !plan.only || resolve(path) === plan.only);
    const contexts = new Map(
      chosen.map(({ context }) => [context, { ...context, config: adapt(context.config) }]),
    );
    const adapted = chosen.map((test) => ({
      ...test,
      context: contexts.get(test.context) as Test['context'],
    }));
    return super.runTests(adapted, ...rest);
  }
}

function adapt(config: ProjectConfig): ProjectConfig {
  const { transform, setupFilesAfterEnv, testRunner } = config;
  const hasPlugin = setupFilesAfterEnv.includes(ADAPTER);
  process.env[TEST_RUNNER_VARIABLE] = testRunner;
  const wrap = (pattern: string, inner: Wrapped['inner']): ProjectConfig['transform'][number] => [
    pattern,
    built('jest-transformer.cjs'),
    { inner, hasPlugin, isTraced: !!plan.trace },
  ];
  return {
    ...config,
    testRunner: built('jest-test-runner.cjs'),
    setupFilesAfterEnv: hasPlugin ? setupFilesAfterEnv : [ADAPTER, ...setupFilesAfterEnv],
    transform: [
      ...transform.map(([pattern, path, options = {}]): ProjectConfig['transform'][number] => {
        if (!/[\\/]ts-jest[\\/]/.test(path)) return wrap(pattern, [path, options]);
        // Probes hide from the compiler what it knows of types, but in a plain run a type error counts.
        if (plan.trace) return wrap(pattern, [path, { ...options, diagnostics: false }]);
        return [pattern, path, plan.upgrade ? withUpgrade(options, config) : options];
      }),
      // For the files that Jest runs as they are.
      wrap('(?:)\\.[cm]?js$', undefined),
    ],
  };
}

/** ts-jest checks the types of the text that it is given, so it gets our transformer of its tree. */
function withUpgrade(options: object, { globals }: ProjectConfig): object {
  const { astTransformers = {} } = { ...globals['ts-jest'], ...options } as {
    astTransformers?: { before?: unknown[] };
  };
  const { before = [] } = astTransformers;
  if (JSON.stringify(before).includes('checkmust')) return options;
  const ours = { path: built('../cjs/typescript.js'), options: { upgrade: true, suspect: 'off' } };
  return { ...options, astTransformers: { ...astTransformers, before: [ours, ...before] } };
}
