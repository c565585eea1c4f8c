// `node --import checkmust/register`: rewrites a project's files as Node loads them.
import { readFileSync } from 'node:fs';
import Module from 'node:module';
import { isMainThread } from 'node:worker_threads';
import { printWarning } from './diagnostics.js';
import { entryWarnings } from './entries.js';
import { mendCoverageOnExit } from './node/coverage.js';
import { installLoadHook } from './node/install.js';
import { hookCommonJs } from './node/load.js';
import { shareRewritten } from './node/rewritten.js';
import { readSettings } from './node/settings.js';
import { mendStacks } from './node/stacks.js';
import { warnIfImportBypassesTsNode } from './node/ts-node.js';
import { mendUncaughtLine } from './node/uncaught.js';

const REGISTERED = Symbol.for('checkmust.registered');

if (!(REGISTERED in globalThis)) {
  // Before the mark: Mocha answers an error by loading us again, which must then fail again.
  const settings = readSettings();
  Object.defineProperty(globalThis, REGISTERED, { value: true });
  if (settings.coverage) shareRewritten(settings);
  installLoadHook(settings, new URL('../esm/register-hooks.js', import.meta.url));
  hookCommonJs(Module.prototype, settings);
  mendStacks();
  mendUncaughtLine();
  if (settings.coverage) mendCoverageOnExit(settings.coverage);
  if (isMainThread) {
    entryWarnings(settings.options).forEach(printWarning);
    warnIfImportBypassesTsNode();
  }
  // The adapter watches every promise until a test starts, which an application should not pay for.
  if (runsNodeTests()) Module.createRequire(import.meta.url)('../cjs/node-test.js');
}

function runsNodeTests(): boolean {
  if (process.env['NODE_TEST_CONTEXT'] || process.execArgv.includes('--test')) return true;
  try {
    return /['"]node:test['"]/.test(readFileSync(process.argv[1] ?? '', 'utf8'));
  } catch {
    return false;
  }
}
