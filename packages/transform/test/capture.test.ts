// One table through all three hosts: each must capture these values, and give the same report.
import { describe, expect, test } from 'vitest';
import { format } from '../../runtime/src/index.js';
import { failuresOf, HOST_NAMES, HOSTS } from './hosts.js';

/** Why the case exists; its code; the values of its failures, as `source → shown`; its file name. */
const CASES = [
  [
    'an operand that changes later',
    'let k = 4; check(k === (k *= 2)); check(k !== 8)',
    ['k → 4', 'k *= 2 → 8', 'k === (k *= 2) → false', 'k → 8', 'k !== 8 → false'],
  ],
  [
    'a chain that stops',
    'let u = null, i = 0; check(u?.tags[i++].on ?? false); must(i === 0)',
    [
      'u → null',
      'u?.tags → not evaluated',
      'u?.tags[i++].on → undefined',
      'u?.tags[i++].on ?? false → false',
    ],
  ],
  [
    'a chain that goes through',
    "const u = { tags: ['ab'] }; let i = 0; check(u?.tags[i++].length === 1)",
    [
      'u?.tags → Array(1)',
      'i++ → 0',
      "u?.tags[i++] → 'ab'",
      'u?.tags[i++].length → 2',
      'u?.tags[i++].length === 1 → false',
    ],
  ],
  [
    'a chain with a method and a non-null mark',
    "const u = { s: 'ab' }; check(u?.s!.trim()?.at(0).length > 1)",
    [
      "u?.s → 'ab'",
      "u?.s!.trim() → 'ab'",
      "u?.s!.trim()?.at(0) → 'a'",
      'u?.s!.trim()?.at(0).length → 1',
      'u?.s!.trim()?.at(0).length > 1 → false',
    ],
  ],
  [
    'an optional call',
    'const o = { n: 0, f(x) { return this.n * x; } }, x = 2; check(o.f?.(x))',
    ['x → 2', 'o.f?.(x) → 0'],
  ],
  [
    'a short circuit',
    'let job; check(job && job.done())',
    ['job → undefined', 'job.done() → not evaluated', 'job && job.done() → undefined'],
  ],
  [
    'a nullish default',
    'const a = null, b = 2; check((a ?? b) > 2)',
    ['a → null', 'b → 2', 'a ?? b → 2', '(a ?? b) > 2 → false'],
  ],
  [
    'a ternary',
    'const a = 1, b = 0, c = 2; check(a ? b : c)',
    ['a → 1', 'b → 0', 'c → not evaluated', 'a ? b : c → 0'],
  ],
  [
    'a template',
    'const n = 1; check(`n${n + 1}` < "a")',
    ['n → 1', 'n + 1 → 2', "`n${n + 1}` → 'n2'", '`n${n + 1}` < "a" → false'],
  ],
  [
    'a tagged template keeps this',
    'const o = { z: 0, t(_, n) { return this.z * n; } }, n = 3; check(o.t`${n}`)',
    ['o → { z: 0, t: [Function: t] }', 'n → 3', 'o.t`${n}` → 0'],
  ],
  [
    'a spread argument',
    'const xs = [1, 2]; check(Math.max(...xs) > 2)',
    ['xs → [1, 2]', 'Math.max(...xs) → 2', 'Math.max(...xs) > 2 → false'],
  ],
  [
    'array and object literals',
    "const f = () => 0, a = 1, k = 'k', o = { z: 1 }; check(f([a, , 2], { a, [k]: -a }, { ...o }))",
    [
      'a → 1',
      'a → 1',
      "k → 'k'",
      'a → 1',
      '-a → -1',
      'o → { z: 1 }',
      '{ ...o } → { z: 1 }',
      'f([a, , 2], { a, [k]: -a }, { ...o }) → 0',
    ],
  ],
  [
    'new, and a computed method',
    "class T { z = 0; ok() { return this.z; } } const n = 1; check(new T(n)['ok']())",
    ['n → 1', 'new T(n) → T', "new T(n)['ok']() → 0"],
  ],
  [
    'private fields and super',
    'class A { ok() { return this.z; } } class B extends A { z = 0; #v = 2; run(o) { check(this.#v === 1 || super.ok() || #v in o); } } new B().run({})',
    [
      'this → B',
      'this.#v → 2',
      'this.#v === 1 → false',
      'super.ok() → 0',
      'o → {}',
      '#v in o → false',
      'this.#v === 1 || super.ok() || #v in o → false',
    ],
  ],
  [
    'typeof of no variable, and delete',
    "const a = { b: 1 }, k = 'b'; check(typeof nowhere !== 'undefined' || !delete a[k] || a.b)",
    [
      "typeof nowhere → 'undefined'",
      "typeof nowhere !== 'undefined' → false",
      "k → 'b'",
      'delete a[k] → true',
      '!delete a[k] → false',
      'a.b → undefined',
      "typeof nowhere !== 'undefined' || !delete a[k] || a.b → undefined",
    ],
  ],
  [
    'functions and classes get no name',
    'check((() => {}).name || (class {}).name || (function () {} as any).name)',
    [
      "(() => {}).name → ''",
      "(class {}).name → ''",
      "(function () {} as any).name → ''",
      "(() => {}).name || (class {}).name || (function () {} as any).name → ''",
    ],
  ],
  [
    'assignments',
    'let a = 0, b = 1, o = { n: 1 }; check((o.n += b, [a] = [b], b &&= 0))',
    [
      'b → 1',
      'o.n += b → 2',
      'b → 1',
      '[a] = [b] → [1]',
      'b &&= 0 → 0',
      'o.n += b, [a] = [b], b &&= 0 → 0',
    ],
  ],
  [
    'await and yield',
    "const size = async () => 1; async function* g() { check((await size()) > (yield 'limit')); } const it = g(); await it.next(); await it.next(5)",
    ['await size() → 1', "yield 'limit' → 5", "(await size()) > (yield 'limit') → false"],
  ],
  [
    'TypeScript wrappers',
    'const box = { take<T>() { return 6; } }; check((box! as any).take<number>() === (7 satisfies number) || <number>box.take() > 1_000n)',
    [
      '(box! as any).take<number>() → 6',
      '(box! as any).take<number>() === (7 satisfies number) → false',
      'box.take() → 6',
      '<number>box.take() > 1_000n → false',
      '(box! as any).take<number>() === (7 satisfies number) || <number>box.take() > 1_000n → false',
    ],
  ],
  [
    'a const enum',
    'const enum level { High = 2 } const n = 1; check(n >= level.High)',
    ['n → 1', 'level.High → 2', 'n >= level.High → false'],
  ],
  [
    'JSX',
    'const h = () => 0, n = 1, rest = {}; check(<a b={n} {...rest}>{/* no */}<i>{n + 1}</i></a>)',
    ['n → 1', 'rest → {}', 'n → 1', '<a b={n} {...rest}>{/* no */}<i>{n + 1}</i></a> → 0'],
    'a.tsx',
  ],
  [
    'a check in a check',
    'const n = 1; check(check(n > 2) || n > 3)',
    [
      'n → 1',
      'n > 2 → false',
      'check(n > 2) → false',
      'n → 1',
      'n > 3 → false',
      'check(n > 2) || n > 3 → false',
    ],
  ],
  [
    'a check in a message',
    'const n = 1; check(n > 2, String(check(-n < 0)))',
    ['n → 1', 'n > 2 → false'],
  ],
  [
    'unwrap inside a condition',
    'const o = { n: 1 }; check(unwrap(o.n) > 2)',
    ['unwrap(o.n) → 1', 'unwrap(o.n) > 2 → false'],
  ],
  [
    'a default parameter that recurses',
    'function f(n, ok = check(n < (n ? f(n - 1) : 1))) { return n; } f(1)',
    [
      'n → 1',
      'n → 1',
      'n → 1',
      'n - 1 → 0',
      'f(n - 1) → 0',
      'n ? f(n - 1) : 1 → 0',
      'n < (n ? f(n - 1) : 1) → false',
    ],
  ],
  [
    'a class field that recurses',
    'let n = 2; class C { ok = check(--n < 1 || !new C()); } new C()',
    [
      '--n → 1',
      '--n < 1 → false',
      'new C() → C { ok: true }',
      '!new C() → false',
      '--n < 1 || !new C() → false',
    ],
  ],
  [
    'a static block and a computed key',
    'const n = 1; class C { static { check(n > 2); } [String(check(n > 3))]() {} }',
    ['n → 1', 'n > 3 → false', 'n → 1', 'n > 2 → false'],
  ],
  ['a loop head', 'for (let i = 0; check(i < 1); i++);', ['i → 1', 'i < 1 → false']],
  [
    'no value from the round before',
    'for (const v of [{ n: 1 }, null]) check(v && v.n)',
    ['v → null', 'v.n → not evaluated', 'v && v.n → null'],
  ],
  [
    'interleaved calls of an arrow function',
    'const f = async (n) => (check(n > await 5)); await Promise.all([f(1), f(2)])',
    ['n → 1', 'await 5 → 5', 'n > await 5 → false', 'n → 2', 'await 5 → 5', 'n > await 5 → false'],
  ],
  [
    'a switch, a label and an else',
    'const n = 1; switch (n) { case 1: check(n > 1)\n check(n > 2) } out: if (!n) check(n)\n else check(n > 3)',
    ['n → 1', 'n > 1 → false', 'n → 1', 'n > 2 → false', 'n → 1', 'n > 3 → false'],
  ],
  [
    'a value that changes afterwards',
    'const q = [1]; check(!q); q.push(2)',
    ['q → [1]', '!q → false'],
  ],
  [
    'direct eval and with, in a sloppy script',
    "var x = 1, o = { v1: 7, z: 0, f() { return this.z; } }; with (o) check(f() + v1 < eval('x')); must(o.v1 === 7)",
    ['f() → 0', 'v1 → 7', 'f() + v1 → 7', "eval('x') → 1", "f() + v1 < eval('x') → false"],
    'a.cjs',
  ],
];

test.each(HOST_NAMES)(
  '%s: a callback inside a callback shows its own deciding run',
  async (host) => {
    const source =
      "import { check } from 'checkmust'; check([[1], [2, 3, -4]].every((row) => row.every((n) => n > 0)));";
    const [{ explanations }] = await failuresOf(HOSTS[host](source));
    expect(explanations.map(({ text, diagram }) => [text, diagram.text])).toEqual([
      [
        'The first element that fails is at index 1, where row = [2, 3, -4]:',
        'row.every((n) => n > 0)',
      ],
      ['The first element that fails is at index 2, where n = -4:', 'n > 0'],
    ]);
  },
);

describe('every host captures', () => {
  test.each(CASES.map(([why, ...rest]) => [why, rest]))(
    '%s',
    async (_, [code, values, filename = 'a.ts']) => {
      const source = `const { check, must, unwrap } = require('checkmust');\nexports.main = async function () {\n${code}\n};`;
      const reports = [];
      for (const host of HOST_NAMES) {
        const failures = await failuresOf(HOSTS[host](source, { filename }));
        const shown = failures.flatMap((failure) =>
          failure.values.map(({ source, shown }) => `${source} → ${shown}`),
        );
        expect(shown, host).toEqual(values);
        reports.push(failures.map((failure) => format(failure)));
      }
      expect(reports).toEqual(HOST_NAMES.map(() => reports[0]));
    },
  );
});
