import * as path from 'node:path';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { equal, like, must, throws } from 'checkmust';
import fc from 'fast-check';
import { test, vi } from 'vitest';
import { captureStdio, patch, setEnv } from '../../src/kit/index.js';

test.each([
  ['an own property', { a: 1 }],
  ['an absent property', {}],
  ['an inherited property', Object.create({ a: 1 })],
  ['a getter', Object.defineProperty({}, 'a', { get: () => 1, configurable: true })],
  ['a property of a sealed object', Object.seal({ a: 1 })],
])('patch replaces %s and restores it exactly', (_, object) => {
  const before = Object.getOwnPropertyDescriptors(object);
  const patched = patch(object, 'a', 2);
  must(object.a === 2);
  patched[Symbol.dispose]();
  must(equal(Object.getOwnPropertyDescriptors(object), before));
});

test('stacked patches may be undone in any order', () => {
  const orders = fc.shuffledSubarray([1, 2, 3, 4], { minLength: 4 });
  const newestWins = (order) => {
    const object = { a: 0 };
    const live = new Map([1, 2, 3, 4].map((n) => [n, patch(object, 'a', n)]));
    for (const n of order) {
      live.get(n)[Symbol.dispose]();
      live.delete(n);
      must(object.a === Math.max(0, ...live.keys()));
    }
  };
  fc.assert(fc.property(orders, newestWins), { seed: 1 });
});

test('a second copy of the kit knows the changes of the first', async () => {
  vi.resetModules();
  const copy = await import('../../src/kit/index.js');
  must(copy.patch !== patch);
  const object = { a: 0 };
  for (const one of [patch(object, 'a', 1), copy.patch(object, 'a', 2)]) one[Symbol.dispose]();
  must(object.a === 0);
});

test('what cannot be patched is a usage error', () => {
  must(throws(() => patch(Object.freeze({ a: 1 }), 'a', 2), "patch cannot replace 'a'"));
  must(throws(() => patch(Object.freeze({}), 'a', 2), "patch cannot replace 'a'"));
  must(throws(() => patch(undefined, 'a', 2), 'patch needs an object, but got undefined.'));
  must(throws(() => patch(path, path.join, 2), 'patch needs the name of a property'));
});

test('setEnv sets, empties and removes variables, and restores them', () => {
  const before = { ...process.env };
  const outer = setEnv({ KIT_A: 'a', KIT_B: 'b' });
  const inner = setEnv({ KIT_A: '', KIT_B: undefined });
  must(equal([process.env.KIT_A, 'KIT_B' in process.env], ['', false]));
  inner[Symbol.dispose]();
  must(equal([process.env.KIT_A, process.env.KIT_B], ['a', 'b']));
  outer[Symbol.dispose]();
  must(equal({ ...process.env }, before));
});

test.each([
  [{ KIT_A: 'a', PORT: 80 }, "for 'PORT', but was given a number."],
  [{ KIT_A: 'a\0b' }, "setEnv: 'KIT_A' holds a NUL"],
  [{ KIT_A: 'a', 'B=': 'b' }, "setEnv: 'B=' is no name for a variable."],
  ['KIT_A', 'setEnv needs an object of variables'],
  [new Map([['KIT_A', 'a']]), 'setEnv needs an object of variables'],
])('setEnv changes nothing when given %o', (vars, message) => {
  must(throws(() => setEnv(vars), message));
  must(process.env.KIT_A === undefined);
});

test('captureStdio takes the streams and the console in order, and gives them back', async () => {
  const current = () => [process.stdout.write, process.stderr.write, console.log, process.stdin];
  const before = current();
  const io = captureStdio({ stdin: 'typed é\n' });
  console.log('%d apples', 2, { a: 1 });
  const bytes = Buffer.from('é');
  process.stdout.write(bytes.subarray(0, 1));
  process.stdout.write(bytes.subarray(1));
  bytes.fill(0);
  await new Promise((done) => process.stdout.write('21', 'hex', done));
  console.error('oh');
  process.stderr.write(await text(process.stdin));
  io[Symbol.dispose]();
  must(like({ ...io }, { stdout: '2 apples { a: 1 }\né!', stderr: 'oh\ntyped é\n' }));
  current().forEach((now, index) => must(now === before[index]));
});

test('a large input can be piped to the captured output', async () => {
  const stdin = Buffer.alloc(1 << 20, 'x');
  using io = captureStdio({ stdin });
  await pipeline(process.stdin, process.stdout, { end: false });
  must(io.stdout.length === stdin.length);
});

test('a method that a logger kept goes back to the outer destination', () => {
  using outer = captureStdio();
  const inner = captureStdio();
  const { log } = console;
  log('in');
  inner[Symbol.dispose]();
  log('out');
  must(equal([inner.stdout, outer.stdout], ['in\n', 'out\n']));
});

test('stdin is text or bytes', () => {
  must(throws(() => captureStdio({ stdin: 5 }), 'stdin must be text or bytes, but is 5.'));
});
