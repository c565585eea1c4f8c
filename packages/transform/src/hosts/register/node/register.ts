// Rewrites a project's files as Node loads them.
import { readFileSync } from 'node:fs';
import { createRequire, Module } from 'node:module';
import { isMainThread } from 'node:worker_threads';
import { printWarning } from '../../../base/diagnostics.js';
import { entryWarnings } from '../../../base/option-entries.js';
import { mendCoverageOnExit } from './coverage.js';
import { installLoadHook } from './install.js';
import { hookCommonJs } from './load.js';
import { projectOptions, registerOnce } from '../options.js';
import { shareRewritten } from './rewritten.js';
import { settingsFor } from './settings.js';
import { mendStacks } from './stacks.js';
import { warnIfImportBypassesTsNode } from './ts-node.js';

export function registerInNode(preprocessor?: string): void {
  registerOnce(projectOptions, (options) => {
    const settings = settingsFor(options, preprocessor);
    if (settings.coverage) shareRewritten(settings);
    installLoadHook(settings, new URL('../esm/register-hooks.js', import.meta.url));
    hookCommonJs(Module.prototype, settings);
    mendStacks();
    if (settings.coverage) mendCoverageOnExit(settings.coverage);
    if (isMainThread) {
      entryWarnings(options).forEach(printWarning);
      warnIfImportBypassesTsNode();
    }
    // The adapter watches every promise until a test starts, which an application should not pay for.
    if (runsNodeTests()) createRequire(import.meta.url)('../cjs/node-test.js');
  });
}

function runsNodeTests(): boolean {
  if (process.env['NODE_TEST_CONTEXT'] || process.execArgv.includes('--test')) return true;
  try {
    return /['"]node:test['"]/.test(readFileSync(process.argv[1] ?? '', 'utf8'));
  } catch {
    return false;
  }
}
