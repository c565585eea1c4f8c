// Makes a project of an npm package, and seeds one-line bugs in it. Every run seeds the same ones.
import { createHash } from 'node:crypto';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, relative, resolve } from 'node:path';
import { runInNewContext } from 'node:vm';

const require = createRequire(import.meta.url);

export const TEST_FILE = 'seeded.test.js';

const SLIPS = [
  [' === ', ' !== '],
  [' !== ', ' === '],
  [' && ', ' || '],
  [' || ', ' && '],
  [' < ', ' <= '],
  [' > ', ' >= '],
  [' + 1', ' + 2'],
  [' - 1', ''],
  ['(!', '('],
  ['= true', '= false'],
  ['return false', 'return true'],
];

/** A bug that fails most of the tests is found without help. */
const MOST_FAILING = 0.25;

/** Copies a package out of node_modules, writes its tests, and returns the files that it loads. */
export function writeProject(name, calls, folder) {
  rmSync(folder, { recursive: true, force: true });
  cpSync(`node_modules/seeded-${name}`, folder, { recursive: true });
  const subject = require(resolve(folder));
  const tests = calls.map((call) => {
    const expected = JSON.stringify(new Function('subject', `return ${call}`)(subject));
    return `test(${JSON.stringify(call)}, () => {
  assert.deepStrictEqual(asJson(${call}), ${expected});
});`;
  });
  const head = `const assert = require('node:assert');
const { test } = require('node:test');
const subject = require('./');
const asJson = (data) => JSON.parse(JSON.stringify(data));`;
  writeFileSync(join(folder, TEST_FILE), [head, ...tests].join('\n\n'));
  return loadedFrom(folder);
}

/** Yields each bug that some tests notice. It is in the project until the next is asked for. */
export function* seedBugs(folder, files, testCount) {
  const order = (slip) => createHash('sha1').update(JSON.stringify(slip)).digest('hex');
  const slips = files.flatMap((file) => slipsIn(folder, file));
  for (const { file, line, text } of slips.sort((a, b) => (order(a) < order(b) ? -1 : 1))) {
    const path = join(folder, file);
    const original = readFileSync(path, 'utf8');
    try {
      writeFileSync(
        path,
        original
          .split('\n')
          .with(line - 1, text)
          .join('\n'),
      );
      const failing = countFailures(folder);
      if (failing > 0 && failing <= testCount * MOST_FAILING) yield { file, line };
    } finally {
      writeFileSync(path, original);
    }
  }
}

function slipsIn(folder, file) {
  return readFileSync(join(folder, file), 'utf8')
    .split('\n')
    .flatMap((text, index) =>
      SLIPS.filter(([right]) => text.includes(right) && !/^\s*(\/\/|\/?\*)/.test(text)).map(
        ([right, wrong]) => ({ file, line: index + 1, text: text.replace(right, wrong) }),
      ),
    );
}

/**
 * Runs the test file in this process, which takes a fraction of the time of starting a runner. No test
 * counts as failed where the file does not finish, as when the bug makes a loop endless.
 */
function countFailures(folder) {
  for (const file of loadedFrom(folder)) delete require.cache[resolve(folder, file)];
  const load = createRequire(resolve(folder, TEST_FILE));
  let failures = 0;
  const test = (_, body) => {
    try {
      body();
    } catch {
      failures++;
    }
  };
  const file = new Function('require', readFileSync(join(folder, TEST_FILE), 'utf8'));
  const run = () => file((name) => (name === 'node:test' ? { test } : load(name)));
  try {
    runInNewContext('run()', { run }, { timeout: 2000 });
    return failures;
  } catch {
    return 0;
  }
}

function loadedFrom(folder) {
  return Object.keys(require.cache)
    .map((file) => relative(folder, file))
    .filter((file) => !file.startsWith('..') && file.endsWith('.js'));
}
