// Why a report has no values: the set-up that the running tool lacks. A tool is known by its globals
// and its script where possible, since a program that a test starts inherits the environment.
import { environment, hostProcess } from '../../base/environment.js';

/** The hint ends the sentence "To see its values, …". */
type Tool = [isRunning: () => boolean, hint: string];

const isRegistered = (): boolean => Symbol.for('checkmust.registered') in globalThis;
const isVitest = (): boolean => '__vitest_worker__' in globalThis;

/** Runtimes come before runners, which they imitate. */
const TOOLS: Tool[] = [
  [
    () => isRegistered() && 'Deno' in globalThis,
    `run the tests without --coverage, and with --allow-env=DENO_COVERAGE_DIR:
  wherever Deno may be measuring coverage, only test files are rewritten.
  Its file may also be in node_modules, or left out by include or exclude.`,
  ],
  [
    // Vitest loads files past the hooks of `register`.
    () => isRegistered() && !isVitest(),
    `find why the transform, which is loaded, missed it:
  its file may be in node_modules, left out by include or exclude, or loaded past the hooks,
  or the function may have been handed on, and not imported from checkmust there.`,
  ],
  [
    () => 'Bun' in globalThis,
    `preload the transform:
  bun test --preload checkmust/bun
  bun --preload checkmust/register main.ts`,
  ],
  [
    () => 'Deno' in globalThis,
    `preload the transform, for deno test or deno run:
  deno test --preload npm:checkmust/register`,
  ],
  [
    isVitest,
    `add the plugin to Vitest's config:
  import { checkmust } from 'checkmust/vitest';
  export default defineConfig({ plugins: [checkmust()] });`,
  ],
  [
    () => isScriptOf('playwright'),
    `wrap Playwright's config:
  import { checkmust } from 'checkmust/playwright';
  export default checkmust(defineConfig({ … }));`,
  ],
  [
    () => !!environment('JEST_WORKER_ID') && Symbol.for('$$jest-matchers-object') in globalThis,
    `add the transform to what compiles for Jest:
  babel-jest: plugins: ['checkmust/babel'] in Babel's config
  ts-jest: astTransformers: { before: ['checkmust/typescript'] } in its options
  @swc/jest, next/jest: checkmust/jest-transform`,
  ],
  [
    () => isScriptOf('mocha') || isScriptOf('_mocha'),
    `start Mocha with:
  mocha --require checkmust/register --require checkmust/mocha`,
  ],
  [
    () => isScriptOf('ava'),
    `add this to AVA's config:
  nodeArguments: ['--import=checkmust/register']`,
  ],
  [
    () => isScriptOf('jasmine'),
    `start Jasmine with:
  jasmine --require=checkmust/register`,
  ],
  [
    () => !!environment('NODE_TEST_CONTEXT') || !!hostProcess()?.execArgv?.includes('--test'),
    `run the tests with:
  node --import checkmust/register --test`,
  ],
];

const ANY_SET_UP = `set up one of:
  checkmust/babel, checkmust/typescript (ts-patch), checkmust/loader (Next.js)
  checkmust/unplugin, node --import checkmust/register (both work with TypeScript 7)`;

export function setUpHint(): string {
  return TOOLS.find(([isRunning]) => isRunning())?.[1] ?? ANY_SET_UP;
}

/** Whether this process or worker runs the package's command, or a file of the package. */
function isScriptOf(name: string): boolean {
  const script = String(hostProcess()?.argv?.[1]).replaceAll('\\', '/');
  return script.includes(`/node_modules/${name}/`) || script.endsWith(`/.bin/${name}`);
}
