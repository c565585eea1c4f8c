// The hooks for a Node without `registerHooks`, which runs them in a thread of their own.
import type { LoadHook } from 'node:module';
import { loadHook } from './node/load.js';
import { projectOptions } from './node/project.js';

const options = projectOptions();

export const load: LoadHook = (url, context, next) => loadHook(url, context, next, options);
