// Traced code has to behave as plain code does. The fuzzer and the corpus hold that at large, and these
// are the cases that shaped the instrumenter.
import { describe, expect, test } from 'vitest';
import { instrument } from '../src/instrument/instrument.js';
import { ENTER } from '../src/protocol/probes.js';
import { newRecorder } from './traced.js';

const AsyncFunction = (async () => {}).constructor;

/** What a script logs, and how it ends. */
async function outcomeOf(code, enter) {
  const log = [];
  const spy = (target) =>
    new Proxy(
      target,
      new Proxy(
        {},
        {
          get:
            (_, trap) =>
            (...args) => (log.push(trap), Reflect[trap](...args)),
        },
      ),
    );
  try {
    await new AsyncFunction('log', 'spy', ENTER, code)(
      (...items) => void log.push(...items),
      spy,
      enter,
    );
  } catch (error) {
    log.push(`${error.name}: ${error.message}`);
  }
  return log;
}

const SCRIPTS = {
  'names and lengths of functions': `
    const a = () => {}, b = function (x, y = 1) {}; let c; c = class {}; const o = { d: (x) => x };
    let e; e ??= () => {}; for (let f = () => {}; ; ) { log(f.name); break; }
    log(a.name, b.name, b.length, c.name, o.d.name, e.name);`,
  'a callee that is no function': `const a = { b: () => ({}) }, k = 'c'; a.b(k)[k](1);`,
  'a callee after await': `(await Promise.resolve({})).missing();`,
  'what cannot be iterated': `const a = { b: 1 }; for (const x of a.b) log(x);`,
  'what cannot be spread': `const f = () => 1; log([...f()]);`,
  'what cannot be destructured': `const a = {}; const { c } = a.b;`,
  'a loop over its own variable': `const x = [1]; { for (const x of x) log(x); }`,
  'a dead zone': `function f() { return late.size; } try { f(); } catch (e) { log(e.message); } let late;`,
  'the receiver of a method': `const o = { m() { return this === o; } }; log(o.m(), (o.m)(), o?.m(), (o?.m)());`,
  'optional chains': `const a = null; log(a?.b.c.d, a?.b().c, a?.[log('no')], delete a?.b);`,
  'typeof and delete': `const o = { a: 1 }; log(typeof nowhere, delete o.a, o.a);`,
  'getters and traps': `
    const o = { get a() { log('get'); return [1]; } }, p = spy({ list: [] }), child = Object.create(p);
    function f(x) { return x; }
    f(o); f(p); f(child); f({ p }); o.a.push(2); p.list.push(1); child.list.push(2); f(spy(function () {}));`,
  'a subclass of Map, and an error with getters': `
    class M extends Map { entries() { log('entries'); } get size() { log('size'); } }
    class E extends Error { get name() { log('name'); } get message() { log('message'); } }
    const m = new M([[1, 2]]), e = new E(); const both = [m, e];`,
  'the order of promises': `
    async function a() { log(1); await null; log(3); return Promise.resolve(); }
    async function* g() { yield 1; yield 2; }
    a().then(() => log('a')); Promise.resolve().then(() => log(4)).then(() => log(5)).then(() => log(6));
    out: for await (const x of g()) { log(x); continue out; }`,
  generators: `
    function* g() { try { log(yield, yield* [1], yield (1, 2)); } finally { log('end'); } }
    const i = g(); i.next(); log(i.next('a').value, i.next().value, i.return(5).value);`,
  'functions that share a name with a variable': `
    function f(a) { var b = 1; function b() {} function a() {} function c() { return 1; } function c() { return 2; }
      return [b, typeof arguments[0], c()]; }
    log(...f(0));`,
  'strict mode without a semicolon': `function f() { 'use strict'
    return this; } log(f());`,
  'code without spaces': `function f(a){if(a)return[a].length;else return-a}do log(f(1));while(0)log(f(0));for(var i in{a:1})log(i)`,
  'arrow bodies in parentheses': `const f = () => ((1, 2)), g = () =>
    ({ a: 1 }); log(f(), g().a);`,
  'a constructor that calls super': `
    class A { constructor(f) { this.f = f; } }
    class B extends A { #n = 1; constructor() { super(() => late); const late = 2; } n() { return this.#n++; } }
    log(new B().f(), new B().n()); new (class extends A { constructor() {} })();`,
  'default parameters': `function f(a, g = () => a) { var a = 2; return g(); } log(f(1));`,
  with: `with (spy({ a: 1 })) { log(a, (() => a)()); }`,
  'a function that is sent as text': `
    function outer() { return (a) => [a].map((b) => b + 1)[0]; }
    log(new Function('return ' + outer())()(1));`,
  'a built-in that the user has replaced': `
    const { get } = WeakMap.prototype;
    WeakMap.prototype.get = function (key) { return get.call(this, key); };
    try { const o = { a: [1] }; log(o.a.length); } finally { WeakMap.prototype.get = get; }`,
  'endless recursion': `const f = (n) => f(n + 1) + 1; f(0);`,
};

describe.each(Object.entries(SCRIPTS))('%s', (_, script) => {
  test('is the same when recorded, when counted, and without a recorder', async () => {
    // In a function, since a script has no `await` at its top.
    const text = `return (async () => {${script}})();`;
    const { code } = instrument(text, 'script.cjs');
    const counter = Object.assign(newRecorder(), { log: undefined });
    const plain = await outcomeOf(text);
    expect(code.split('\n').length).toBe(text.split('\n').length);
    expect(await outcomeOf(code, newRecorder().enter)).toEqual(plain);
    expect(await outcomeOf(code, counter.enter)).toEqual(plain);
    expect(await outcomeOf(code)).toEqual(plain);
  });
});

test.each([
  "vi.mock('./a', () => ({ a: b }));",
  'const { a } = await vi.hoisted(async () => ({ a: b }));',
  "jest.mock('./a', () => b(c));",
  'module.exports = { a: b, c };',
  "Object.defineProperty(exports, 'a', { enumerable: true, get: function () { return m.a; } });",
  "import.meta.glob('./*.js', { eager })",
  'import(`./${name}.js`)',
  "require('./a')",
])('tools still find %s', (text) => {
  expect(instrument(text, 'a.js').code).toContain(text);
});

test('a file that does not parse is left to its compiler', () => {
  expect(instrument('const = 1;', 'a.js')).toBeUndefined();
});

test('functions are named as a reader would name them', () => {
  const { table } = instrument(
    `class Cart { constructor() {} get size() {} #sum = () => {}; }
     Cart.prototype.clear = function () {};
     exports.total = (items) => items.map((item) => item);
     describe('a cart', () => { beforeEach(() => {}); it.each([1])('adds', () => {}); });`,
    'a.js',
  );
  expect(table.functions.map(({ kind, name }) => `${kind} ${name}`)).toEqual([
    'module (module)',
    'function new Cart',
    'function get Cart.size',
    'function Cart.#sum',
    'function Cart.clear',
    'function total',
    'function items.map callback',
    "suite describe('a cart')",
    'hook beforeEach callback',
    "test it('adds')",
  ]);
});
