// `node --import checkmust/register`, or `--preload` in Bun and Deno: rewrites a project's files as
// they are loaded.
import { registerInBun } from './bun/register.js';
import { registerInDeno } from './deno/register.js';
import { registerInNode } from './node/register.js';

if ('Bun' in globalThis) registerInBun();
else if ('Deno' in globalThis) registerInDeno();
else registerInNode();
