// Node's own rules for Windows paths, on whichever system runs the tests.
import { expect, test, vi } from 'vitest';
import { transform } from '../src/index.js';

vi.mock('node:path', async (original) => (await original<typeof import('node:path')>()).win32);

test.each([
  ['c:\\shop', 'C:\\shop\\test\\a.js'],
  ['C:\\shop', 'c:/shop/test/a.js'],
])('from the root %s, a relative entry matches an import in %s', (root, filename) => {
  const source = "import { check } from './support.js'; check(a > b);";
  const options = { root, filename, modules: ['./test/support'], onWarning() {} };
  expect(transform(source, options)?.code).toMatch(/"cm2[^"]*test\/a\.js/);
});

test.each(['test\\**\\*.js', '.\\test', 'c:\\shop\\test\\*.js', 'C:/shop/test'])(
  'include and exclude take %s',
  (entry) => {
    const source = "import { check } from 'checkmust'; check(a > b);";
    const options = { root: 'C:\\shop', filename: 'C:\\shop\\test\\a.js', onWarning() {} };
    expect(transform(source, { ...options, include: [entry] })).not.toBeNull();
    expect(transform(source, { ...options, exclude: [entry] })).toBeNull();
  },
);
