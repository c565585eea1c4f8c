import { afterEach, describe, expect, test, vi } from 'vitest';
import { failuresOf, HOST_NAMES, HOSTS, load, reportsOf } from './hosts.js';

afterEach(() => vi.restoreAllMocks());

describe.each(HOST_NAMES)('%s', (host) => {
  test("mode 'text' reports source, tag and place, and no value", async () => {
    const source = `import { check, unwrap, equal, each, Asserter, must } from 'checkmust';
const pin = 'hunter2';
each([pin], (row) => { for (const copy of [row]) check(equal(copy, 'x'), 'no match'); });
new Asserter({ counter: [0], fail: (text) => must(!text.includes(pin)) }).assertEqual(pin, 'x');
unwrap(pin.match(/z/));`;
    const code = HOSTS[host](source, { mode: 'text' });
    expect(JSON.stringify(await failuresOf(code))).not.toContain('hunter2');
    expect(await reportsOf(code)).toBe(
      "check 0.0.0 failed (a.test.ts:3:50)\n\n  no match\n\n  check(equal(copy, 'x'))\n\nunwrap 0.0.2 failed (a.test.ts:5:1)\n\n  unwrap(pin.match(/z/))",
    );
  });

  describe("mode 'strip'", () => {
    const strip = (source, options?) => HOSTS[host](source, { mode: 'strip', ...options });

    test.each([
      "import { check, must, unwrap, unreachable, pack, equal } from 'checkmust';",
      "const { check, must, unwrap, unreachable, pack, equal } = require('checkmust');",
    ])('leaves nothing of ours, and keeps what is used: %s', (imports) => {
      const code = strip(`${imports}
        const boom = () => { throw new Error('evaluated'); };
        const o = { self() { return this; }, n: 0 };
        must(boom(), boom())
        if (o.n) must(boom()); else check(equal(boom(), 1))
        o.n || check(boom())
        unwrap(o).n++
        export const results = [
          check(o.n), check((0, null), boom()), unwrap(
            o.n, boom()), unwrap(o.self)(), must(boom()), pack('p', () => { check(boom()); return unwrap(unwrap(7)); }),
        ];
        export const never = () => unreachable(boom());`);
      expect(code).not.toMatch(/checkmust|cm\d|\b(check|must|equal)\b/);
      const { results, never } = load(code);
      expect(results).toEqual([true, false, 1, undefined, undefined, 7]);
      expect(never).toThrow('unreachable');
    });

    test('keeps an import that is still in use', () => {
      const code = strip(
        "import { must, equal } from 'checkmust'; must(false); export const same = equal(1, 1);",
      );
      expect(load(code).same).toBe(true);
    });

    test('removes a namespace import, and an import through `modules`', () => {
      const source =
        "import * as c from 'checkmust'; import { must } from './contracts'; c.check(false); must(false);";
      expect(strip(source, { modules: ['./contracts'] })).not.toContain('require');
    });

    test('warns of side effects that it removes, and of no others', () => {
      const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
      strip(`import { check, must } from 'checkmust'; async function f() {
must(i++ < 3);
must(await ready(), String(delete o.k));
check((a = b));
must(xs.every((x) => n++ < x)); const kept = check(i++ < 3); }`);
      expect(warn.mock.calls.map(([text]) => /ts:(.*) along/.exec(text)[1])).toEqual([
        "2:6: Mode 'strip' removes an increment or decrement",
        "3:6: Mode 'strip' removes an await",
        "3:28: Mode 'strip' removes a delete",
        "4:8: Mode 'strip' removes an assignment",
      ]);
    });
  });
});
