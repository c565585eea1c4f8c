// `node --import checkmust/register`: rewrites a project's files as Node loads them.
import { readFileSync } from 'node:fs';
import Module from 'node:module';
import { hookCommonJs, loadHook } from './node/load.js';
import { projectOptions } from './node/project.js';

const REGISTERED = Symbol.for('checkmust.registered');

if (!(REGISTERED in globalThis)) {
  Object.defineProperty(globalThis, REGISTERED, { value: true });
  const options = projectOptions();
  const { registerHooks } = Module as {
    registerHooks?: (hooks: { load: Module.LoadHook }) => unknown;
  };
  if (registerHooks)
    registerHooks({ load: (url, context, next) => loadHook(url, context, next, options) });
  else Module.register('../esm/register-hooks.js', import.meta.url);
  hookCommonJs(Module.prototype, options);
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
