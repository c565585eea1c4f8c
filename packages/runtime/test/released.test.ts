// A dependency may bring an earlier release, and the two copies then share their state. Each release
// is bundled from its commit, and runs code that its own transform has compiled.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { afterAll, describe, expect, test } from 'vitest';

const RELEASES = ['3d33dfb', '638c94a'];

const root = fileURLToPath(new URL('../../..', import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'checkmust-releases-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** What a dependency does with its own copy. `other` is the module of the other copy. */
const LIBRARY = `const { check, collect, configure, each, equal, format, must, pack } = require('checkmust');
exports.equal = equal;
exports.below = (n) => check(n < 2);
exports.hard = (n) => must(n < 2);
exports.reportsOf = (other) => {
  const failures = collect(() => {
    pack('table', () => each([{ name: 'three', n: 3, password: 'hunter2' }], (row) => other.below(row.n)));
    const same = other.equal, got = { id: 1 }, want = { id: 2 };
    check(same(got, want));
    other.hard(4);
  });
  configure({ onFailure: (failure) => failures.push(failure) }, () => other.below(5));
  return failures.map((failure) => format(failure));
};`;

function bundle(name, source, adapter) {
  const outdir = join(folder, name);
  const entryPoints = {
    'node_modules/checkmust/index': `${source}/packages/runtime/src/index.ts`,
    adapter: `${source}/packages/runtime/src/runners/${adapter}.ts`,
    transform: `${source}/packages/transform/src/index.ts`,
  };
  const nodePaths = [join(root, 'node_modules')];
  buildSync({ entryPoints, outdir, nodePaths, bundle: true, platform: 'node', logLevel: 'error' });
  const { transform } = createRequire(import.meta.url)(join(outdir, 'transform.js'));
  writeFileSync(join(outdir, 'library.js'), transform(LIBRARY, { filename: 'library.js' }).code);
}

function run(code) {
  const env = { NO_COLOR: '1' };
  const { stdout, stderr } = spawnSync(process.execPath, ['-e', code], { cwd: folder, env });
  return `${stdout}${stderr}`;
}

bundle('current', root, 'node-test/adapter');

describe.each(RELEASES)('beside %s', (release) => {
  const source = join(folder, `source-${release}`);
  mkdirSync(source);
  const archive = join(source, 'source.tar');
  execFileSync('git', ['archive', '-o', archive, release, 'packages'], { cwd: root });
  execFileSync('tar', ['-xf', 'source.tar'], { cwd: source });
  bundle(release, source, 'node-test');

  const orders = [
    [release, 'current'],
    ['current', release],
  ];

  test.each(orders)('with %s loaded first, each copy reports inside the other', (first, second) => {
    const output = run(`
      const [a, b] = [require('./${first}/library.js'), require('./${second}/library.js')];
      console.log(JSON.stringify([a.reportsOf(b), b.reportsOf(a)]));`);
    expect(output).toMatch(/^\[\[/);
    for (const [inRow, ofPredicate, hard, sunk, ...more] of JSON.parse(output)) {
      expect(inRow).toMatch(/failed: table [^]*3 false[^]*row 0 'three'.*password: \[redacted\]/);
      expect(ofPredicate).toMatch(/[-+].* 1\n.*[-+].* 2|1 → 2|got 1/);
      expect(hard).toMatch(/must\(n < 2\)[^]*4 false/);
      expect(sunk).toContain('5 false');
      expect(more).toEqual([]);
    }
  });

  test.each(orders)("the adapter of %s takes the other's checks", (adapter, library) => {
    const output = run(`
      require('./${adapter}/adapter.js');
      const { below, equal } = require('./${library}/library.js');
      require('node:test')('soft', () => { below(3); below(4); });
      require('node:test')('returned', () => equal(1, 2));`);
    expect(output).toMatch(/not ok 1 - soft[^]*3 false[^]*4 false/);
    expect(output).not.toContain('TypeError');
    // The first release's adapter does not look at what a test returns.
    expect(output.includes('not ok 2 - returned')).toBe(adapter !== '3d33dfb');
  });
});
