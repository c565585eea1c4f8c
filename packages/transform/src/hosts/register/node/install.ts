// Installs our load hook, and keeps it outermost: a loader that comes later, as Playwright's does, may
// read a file itself and never call the hooks before it.
import { type LoadHook, Module, syncBuiltinESMExports } from 'node:module';
import { loadHook } from './load.js';
import { shareRewritten } from './rewritten.js';
import type { Settings } from './settings.js';

type RegisterHooks = (hooks: { load: LoadHook }) => { deregister(): void };

/** `hooksUrl` is that of the module which serves a Node that runs hooks in another thread. */
export function installLoadHook(settings: Settings, hooksUrl: URL): void {
  const { register } = Module;
  const { registerHooks } = Module as { registerHooks?: RegisterHooks };
  let installed: ReturnType<RegisterHooks> | undefined;
  const inThisThread = (): void => {
    installed?.deregister();
    installed = registerHooks?.({
      load: (url, context, next) => loadHook(url, context, next, settings),
    });
  };
  const inHooksThread = (): void => register(hooksUrl, { data: settings });

  if (registerHooks && hasSoundRegisterHooks()) {
    inThisThread();
  } else {
    shareRewritten(settings);
    inHooksThread();
    follow('register', inHooksThread);
  }
  // Where `registerHooks` is faulty, the first hook does the harm, and ours adds none.
  if (registerHooks) follow('registerHooks', inThisThread);
  syncBuiltinESMExports();
}

function follow(name: 'register' | 'registerHooks', next: () => void): void {
  const original = Reflect.get(Module, name) as (...args: unknown[]) => unknown;
  Reflect.set(Module, name, (...args: unknown[]) => {
    const result = original(...args);
    next();
    return result;
  });
}

/**
 * The minor and patch version from which a line's `registerHooks` is sound. Before it, even a hook
 * that changes nothing takes `require.cache` from imported CommonJS, and breaks asynchronous
 * loaders. No line before 26 that is missing here was mended. Only a hook could probe for this,
 * and at the price of loading a module.
 */
const SOUND_FROM: Record<number, [minor: number, patch: number]> = {
  22: [22, 3],
  24: [11, 1],
  25: [1, 0],
};

function hasSoundRegisterHooks(): boolean {
  const [major = 0, minor = 0, patch = 0] = process.versions.node.split('.').map(Number);
  const from = SOUND_FROM[major];
  return from ? minor > from[0] || (minor === from[0] && patch >= from[1]) : major >= 26;
}
