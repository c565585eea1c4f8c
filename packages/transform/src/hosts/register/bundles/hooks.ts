// The hooks for a Node without a sound `registerHooks`, which runs them in a thread of their own.
import { readFileSync } from 'node:fs';
import type { InitializeHook, LoadHook } from 'node:module';
import { loadHook } from '../node/load.js';
import { shareRewritten } from '../node/rewritten.js';
import type { Settings } from '../node/settings.js';

let settings: Settings;

export const initialize: InitializeHook<Settings> = (given) => {
  settings = given;
  shareRewritten(settings);
};

export const load: LoadHook = async (url, context, next) => {
  const loaded = await loadHook(url, context, next, settings);
  // Node gives no source for CommonJS here, and a faulty `registerHooks` that another tool has used
  // then throws. Only its calls come with conditions.
  const needsSource = !loaded.source && url.startsWith('file:') && 'conditions' in context;
  return needsSource ? { ...loaded, source: readFileSync(new URL(url)) } : loaded;
};
