import assert from 'node:assert';
import { describe, expect, test } from 'vitest';
import { dedent } from '../../runtime/test/reports.js';
import { HOST_NAMES, HOSTS, load } from './hosts.js';

class Violation extends Error {}
function invariant(condition, message) {
  if (!condition) throw new Violation(message);
}
const modules = {
  'some-invariant': invariant,
  contracts: { __esModule: true, ensure: invariant, other: invariant },
};
const upgrade = ['node:assert', 'some-invariant', 'contracts#ensure'];

describe.each(HOST_NAMES)('%s', (host) => {
  function errorOf(code, options = { upgrade }) {
    try {
      load(HOSTS[host](`const n = 1, list = [n];\n${code}`, options), { modules });
    } catch (error) {
      return error;
    }
  }

  test('the diagram follows the message', () => {
    const error = errorOf("const assert = require('assert');\nassert(n > 2);");
    expect(error.message).toBe(
      dedent(`
        The expression evaluated to a falsy value:

          assert(n > 2)

        assert failed (a.test.ts:3:1)

          assert(n > 2)
                 │ │
                 1 false`),
    );
    expect(error.stack).toContain(error.message);
  });

  test.each([
    "import assert from 'node:assert'; assert.ok(n > 2, 'mine');",
    "import { ok } from 'node:assert/strict'; ok(n > 2, 'mine');",
    "import { strict as assert } from 'assert'; assert.equal(n, '1');",
    "import * as assert from 'assert'; assert.deepStrictEqual(list, [n + 1]);",
    "const { notStrictEqual } = require('assert/strict'); [0].forEach(() => notStrictEqual(n, 1, 'mine'));",
    "require('assert').strict.match(String(n), /2/);",
    "import invariant from 'some-invariant'; n && invariant(n > 2, 'mine');",
    "import { ensure } from 'contracts'; (() => { return ensure(n > 2); })();",
  ])('the original function still throws its own error: %s', (code) => {
    const [plain, upgraded] = [errorOf(code, { plain: true }), errorOf(code)];
    expect(upgraded.constructor).toBe(plain.constructor);
    expect({ ...upgraded }).toEqual({ ...plain });
    expect(upgraded.message.slice(0, plain.message.trimEnd().length)).toBe(plain.message.trimEnd());
    expect(upgraded.message).toMatch(/assert failed \(a.test.ts:2:\d+\)\n\n.*\n +│/);
  });

  test.each([
    ['it is off by default', "require('assert')(n > 2, 'mine');", {}],
    ['another export is left alone', "require('contracts').other(n > 2, 'mine');"],
    [
      'an error given as the message is left alone',
      "require('assert')(n > 2, new RangeError('mine'));",
    ],
    [
      "an argument's error is left alone",
      "require('assert')(n > 2, (() => { throw Error('mine'); })());",
    ],
    [
      'an error after a passing assertion is left alone',
      "require('assert')(n) || require('assert').fail('mine');",
    ],
  ])('%s', (_, code, options?) => {
    expect(errorOf(code, options).message).toBe('mine');
  });

  test('passing assertions run as before, with their own this and arguments', () => {
    const code = HOSTS[host](
      `const lib = require('some-invariant')
      const n = 1
      lib.ok(n)
      lib.ok(n > 0, () => {})
      exports.result = (() => lib.equal(n, 2))()`,
      { upgrade },
    );
    const calls = [];
    function record(...args) {
      return calls.push([this === lib, ...args.map((arg) => arg.name ?? arg)]);
    }
    const lib = { ok: record, equal: record };
    expect(load(code, { modules: { 'some-invariant': lib } }).result).toBe(3);
    assert.deepStrictEqual(calls, [
      [true, 1],
      [true, true, ''],
      [true, 1, 2],
    ]);
  });

  test("mode 'text' adds no value", () => {
    const error = errorOf("require('assert')(n > 2, 'mine');", { upgrade, mode: 'text' });
    expect(error.message).toBe(
      "mine\n\nassert failed (a.test.ts:2:1)\n\n  require('assert')(n > 2)",
    );
  });
});
