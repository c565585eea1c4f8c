import { expect, test } from 'vitest';
import { outermostPlace } from '../../src/runners/caller.js';

const stack = (...places: string[]) =>
  ['Error', ...['/lib/helper.js:1:1', ...places].map((place) => `    at f (${place})`)].join('\n');

test.each([
  ['/p#b/a.test.js', 'file:///p%23b/a.test.js'],
  ['/p~d [e]/a.test.js', 'file:///p%7Ed%20%5Be%5D/a.test.js'],
  ['/p~d [e]/a.test.js', 'file:///p~d%20[e]/a.test.js'],
  ['/100% (x)/a.test.js', '/100% (x)/a.test.js'],
  ['/p%23b/a.test.js', '/p%23b/a.test.js'],
  ['/why?/a.test.js', 'file:///why%3F/a.test.js?run=2'],
  ['c:\\p\\a.test.js', 'C:\\p\\a.test.js'],
  ['C:/p/a.test.js', 'c:\\p\\a.test.js'],
  ['c:\\p#b\\a.test.js', 'file:///C:/p%23b/a.test.js'],
  ['\\\\server\\share\\a.test.js', 'file://server/share/a.test.js'],
])('finds %s in a frame that reads %s', (path, frame) => {
  expect(outermostPlace(stack(`${frame}:3:4`, `${frame}:8:2`), path)).toBe(':8:2');
});

test('a file whose name only starts the same is another file', () => {
  expect(outermostPlace(stack('/p/a.test.jsx:3:4'), '/p/a.test.js')).toBeUndefined();
});

test("the check's own line is not its caller", () => {
  expect(outermostPlace(stack(), '/lib/helper.js')).toBeUndefined();
});
