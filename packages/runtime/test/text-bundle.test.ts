// A bundle in mode 'text' has a reporter of its own. Each runs in a fresh realm, where no other is.
import { fileURLToPath } from 'node:url';
import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { transform } from '../../transform/src/index.js';

const alias = { checkmust: fileURLToPath(new URL('../src/index.ts', import.meta.url)) };

function bundle(source, mode = 'text') {
  const contents = transform(source, { filename: 'bank.js', mode })?.code ?? source;
  const stdin = { contents, resolveDir: import.meta.dirname };
  return buildSync({ stdin, alias, bundle: true, minify: true, write: false }).outputFiles[0].text;
}

function run(code, env = {}) {
  const logged = [];
  runInNewContext(code, { log: (text) => logged.push(text), process: { env } });
  return logged;
}

const gzipped = (code) => gzipSync(code, { level: 9 }).length;

/** Keeps the whole runtime in a bundle. */
const EVERYTHING = "\nimport * as all from 'checkmust';\nglobalThis.all = all;";

const CONTRACTS = `import { check, must } from 'checkmust';
globalThis.withdraw = (balance, amount) => {
  must(amount > 0);
  check(amount <= balance);
};`;

test('check and must weigh at most 2.7 kB, minified and gzipped', () => {
  expect(gzipped(bundle(CONTRACTS))).toBeLessThanOrEqual(2700);
});

const FAILURES = `import { check, must as ensure, unreachable, unwrap } from 'checkmust';
const account = { balance: 30, owner: null };
const cases = [
  () => ensure(account.balance >= 50, 'You do not have enough money.'),
  () => check(account.owner?.name === 'a;%b' || account.balance < 0, () => 'a\\x1b[31m\\nb'),
  () => { for (const limit of [1]) check(
    account.balance < limit &&
      limit > 0,
  ); },
  () => ensure(Promise.resolve(true)),
  () => unwrap(account.owner),
  () => unreachable(account.balance),
  () => unreachable(),
];
for (const fail of cases) {
  try {
    fail();
  } catch (error) {
    log(error.message);
    log(JSON.stringify(error.failure));
  }
}`;

test('it throws the exported CheckError', () => {
  const source = `${FAILURES}
import { CheckError } from 'checkmust';
try { check(false); } catch (error) { log(error.constructor === CheckError); }`;
  expect(run(bundle(source)).at(-1)).toBe(true);
});

test('a report has the place, the message and the source', () => {
  expect(run(bundle(FAILURES))[0]).toBe(`must 0.0.0 failed (bank.js:4:9)

  You do not have enough money.

  ensure(account.balance >= 50)`);
});

test.each(['diagram', 'list', 'line', 'plain', 'json'])(
  'its failures, and its reports in the style %s, are those of the whole runtime',
  (style) => {
    const env = { CHECKMUST_STYLE: style };
    const [small, whole] = [bundle(FAILURES), bundle(FAILURES + EVERYTHING)];
    expect(small.length).toBeLessThan(whole.length / 10);
    expect(run(small, env)).toHaveLength(14);
    expect(run(small, env)).toEqual(run(whole, env));
  },
);

test('configure is obeyed, and brings no code for values', () => {
  const code = bundle(`import { check, configure, format } from 'checkmust';
const balance = 30;
configure({ onFailure: (failure) => log(format(failure, { style: 'line' })) });
check(balance > 50);
try {
  configure({ color: true, limits: { length: 10 }, onFailure: (failure) => { throw failure; } }, () => check(balance > 60));
} catch (error) {
  log(error.message);
}`);
  expect(run(code)).toEqual([
    'check 0.0.0 failed (bank.js:4:1); check(balance > 50)',
    `\x1b[31mcheck 0.0.1 failed (bank.js:6:104)\x1b[39m

  check(bala… 9 more characters

  To see more, set CHECKMUST_VERBOSE=1 or configure({ limits }).`,
  ]);
  expect(gzipped(code)).toBeLessThanOrEqual(5500);
});

test("beside it, a library that was compiled in mode 'full' keeps its values", () => {
  const library = "import { must as m } from 'checkmust';\nconst n = 1;\nm(n > 2);";
  const compiled = transform(library, { filename: 'library.js' }).code;
  const code = bundle(
    `${transform(CONTRACTS, { filename: 'a.js', mode: 'text' }).code}\n${compiled}`,
  );
  expect(() => run(code)).toThrow(/m\(n > 2\)\n.*\n +1 false/);
});

test.each([
  ['caught', 'caught(() => 40)'],
  ['knownIssue', "knownIssue('a bug', () => {})"],
  ['assume', 'assume(false)'],
])('%s, bundled alone, has its whole report', (name, call) => {
  const source = `import { ${name} } from 'checkmust';\ntry { ${call}; } catch (error) { log(error.message); }`;
  const [alone] = run(bundle(source, 'full'));
  expect(alone).toContain('\n\n');
  expect([alone]).toEqual(run(bundle(source + EVERYTHING, 'full')));
});

test('CheckError, bundled alone, writes the whole report of a failure from elsewhere', () => {
  const sender = `import { must } from 'checkmust';
const n = 1;
try { must(n > 2); } catch (error) { log(JSON.stringify(error.failure)); log(error.message); }`;
  const [failure, report] = run(bundle(sender, 'full'));
  const receiver = `import { CheckError } from 'checkmust';\nlog(new CheckError(${failure}).message);`;
  expect(run(bundle(receiver, 'full'))).toEqual([report]);
});
