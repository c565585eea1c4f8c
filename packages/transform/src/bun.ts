// `bun test --preload checkmust/bun`: the transform and the adapter.
import { createRequire } from 'node:module';
import { misuse } from '../../runtime/src/base/misuse.js';
import { adoptBunTests, type BunTest } from '../../runtime/src/runners/bun/adapter.js';
import { isBunTooOld, registerInBun } from './hosts/register/bun/register.js';

if (!('Bun' in globalThis)) {
  throw misuse('checkmust/bun is for bun test. Under Node or Deno, use checkmust/register.');
}
registerInBun();
if (!isBunTooOld()) adoptBunTests(createRequire(import.meta.url)('bun:test') as BunTest);
