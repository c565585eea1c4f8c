import * as path from 'node:path';
import { Readable } from 'node:stream';
import { check, equal, must } from 'checkmust';
import { expect, test } from 'vitest';
import { causes, configure, format } from '../../src/index.js';
import { failures, reports } from '../reports.js';
import { causesOf, reportsWithCauses } from './with-causes.js';

const padding = Object.fromEntries(Array.from({ length: 20 }, (_, at) => [`field${at}`, at]));

test.each([
  ['a small object, whole', { ok: false, why: 'late' }, "x is { ok: false, why: 'late' }"],
  ['nothing of an object that has no more to say', { ok: false }, ''],
  [
    'the troubles of a large one',
    { ...padding, ok: false, reason: 'late', errors: [] },
    "x.reason is 'late'",
  ],
  [
    'text in a Buffer',
    { ok: false, stderr: Buffer.from('no such file') },
    "x.stderr is, as text, 'no such file'",
  ],
  [
    'stdout where stderr is empty',
    { ...padding, ok: false, stderr: '', stdout: 'failed' },
    "x.stdout is 'failed'",
  ],
  [
    'output without its colours and frames',
    {
      ok: false,
      stderr: Buffer.from('\x1b[31mError: boom\x1b[39m\n    at main (/a.js:1:2)\n\ndone\n'),
    },
    'x.stderr is, as text:\n  Error: boom\n  done',
  ],
  [
    'both ends of a long output',
    {
      ...padding,
      ok: false,
      stderr: Array.from({ length: 100 }, (_, at) => `line ${at}`).join('\n'),
    },
    'x.stderr is:\n  line 0\n  line 1\n  … 92 more lines\n  line 94\n  line 95\n  line 96\n  line 97\n  line 98\n  line 99',
  ],
])('the report adds %s', async (_, x, want) => {
  check((await causesOf('check(x.ok)', { x })) === want);
});

test('only what decided has its causes', async () => {
  const [a, b] = [
    { ok: true, why: 'fine' },
    { ok: false, why: 'late' },
  ];
  check((await causesOf('check(a.ok && b.ok)', { a, b })) === "b is { ok: false, why: 'late' }");
});

test('no getter is called, and no stream is read', async () => {
  const calls = [];
  const body = Readable.from(['unread']);
  const getters = Object.fromEntries(
    ['error', 'text', 'url'].map((key) => [key, { get: () => calls.push(key), enumerable: true }]),
  );
  const res = Object.defineProperties(
    { ...padding, status: 500, headers: {}, body, stderr: body },
    getters,
  );
  const parsed = Object.defineProperties({ success: false }, { error: getters.error });
  await reportsWithCauses('check(res.status === 200); check(parsed.success)', { res, parsed });
  check(equal(calls, []));
  check(equal(await body.toArray(), ['unread']));
});

test.each([
  'const env = process.env; check(env.MISSING)',
  'const env = { ...process.env }; check(env.MISSING)',
  'const options = { cwd: "/", env: process.env }; check(options.shell)',
  'const env = process.env, options = no(env); check(options)',
  'const env = process.env; check(no(env))',
  'check(path.isAbsolute("a"))',
  'check(path.default.sep === "x")',
])('neither the environment nor a module is dumped by %s', async (code) => {
  const report = await reportsWithCauses(code, { path, no: () => false });
  const names = [...Object.keys(process.env).slice(0, 12), 'resolve', 'basename'];
  must(report.includes('failed'));
  must(!names.some((name) => new RegExp(`\\b${name}: `).test(report)), report);
});

test('what is added goes through the masking', async () => {
  const report = await reportsWithCauses(
    `
    const password = S;
    const proc = run({ password, user: 'ada' });
    check(proc.status === 0);
    const users = [{ name: 'ada', token: S }];
    check(users.find((user) => user.token === 'x'));
    const session = login({ password: 'hunter2' });
    check(session);
  `,
    {
      S: 'hunter2',
      run: () => ({ status: 1, stderr: Buffer.from('connecting\nhunter2 is wrong') }),
      login: () => null,
    },
  );
  expect(report).toMatchInlineSnapshot(`
    "check 0.0.0 failed (a.test.ts:3:1)

      check(proc.status === 0)
                 │      │
                 1      false

      proc.stderr is, as text:
        connecting
        [redacted] is wrong

      const proc = run({ password, user: 'ada' })

    check 0.0.1 failed (a.test.ts:5:1)

      check(users.find((user) => user.token === 'x'))
            │     │
            │     undefined
            Array(1)

      users.find tried [{ token: [redacted] }]

      const users = [{ name: 'ada', token: S }]

    check 0.0.2 failed (a.test.ts:7:1)

      check(session)
            │
            null

      const session = login({ password: '[redacted]' })"
  `);
});

test('a search shows the part of each element that its callback reads', async () => {
  const users = ['Oslo', 'Rome'].map((city, id) => ({ id, address: { city, zip: 1 } }));
  const tried = "[{ address: { city: 'Oslo' } }, { address: { city: 'Rome' } }]";
  const added = (call) =>
    causesOf(`check(users.${call}((user) => user.address.city === 'Bern') >= 0)`, { users });
  check((await added('find')) === `users.find tried ${tried}`);
  check((await added('findIndex')) === `users.findIndex tried ${tried}`);
  // The report of `some` has the whole list already.
  check((await causesOf('check(ids.some((id) => id > 5))', { ids: [1] })) === '');
  check((await causesOf('check(users.some((user) => user.id > 5))', { users })) === '');
  check(
    (await reports('check(users.some((user) => user.id > 5))', { users })).includes("city: 'Oslo'"),
  );
});

test('numbers in strings were compared as text', async () => {
  check(
    (await causesOf(`check(a > b)`, { a: '10', b: '9' })) ===
      "They were compared as the texts '10' and '9', not as numbers. Convert them with Number().",
  );
});

test('two objects that are equal keep the advice to use equal', async () => {
  const report = await reportsWithCauses('check(a === b)', { a: { id: 1 }, b: { id: 1 } });
  check(report.includes('Use equal() to compare contents.'));
});

test('a report stays short, however much there is to say', async () => {
  const code = `const all = sum(a, b, c, d); check(a.ok || b.ok || c.ok || d.ok || all)`;
  const big = (name) => ({
    ...padding,
    ok: false,
    stderr: `${name}\n`.repeat(50),
    reason: name.repeat(50),
  });
  const given = { a: big('a'), b: big('b'), c: big('c'), d: big('d'), sum: () => 0 };
  check((await reportsWithCauses(code, given)).split('\n').length <= 28);
});

test('outside a test, and in mode text, nothing is added', async () => {
  const code = 'const result = run(); check(result.ok)';
  const given = { run: () => ({ ok: false, why: 'late' }) };
  const [outside] = await failures(code, given);
  const [asText] = await configure({ causes }, () => failures(code, given, { mode: 'text' }));
  check(equal([outside.explanations, asText.explanations], [[], []]));
  check(!JSON.stringify([outside, asText]).includes('late'));
});

test('an object that fights being looked at loses no failure', async () => {
  let armed = false;
  const trap =
    (name) =>
    (...args) => {
      if (armed) throw new Error(name);
      return Reflect[name](...args);
    };
  const traps = Object.fromEntries(
    ['ownKeys', 'getOwnPropertyDescriptor', 'getPrototypeOf'].map((name) => [name, trap(name)]),
  );
  const x = new Proxy({ ok: false }, traps);
  const arm = () => !(armed = true);
  const found = await configure({ causes }, () =>
    failures('const y = [x][0]; check(y.ok || equal(1, 2) || arm())', { x, arm }),
  );
  must(found.length === 1);
  check(format(found[0]).includes('1 difference'));
});
