// Steps through compiled code with V8's own inspector.
import { Session } from 'node:inspector';
import { expect as jestExpect } from 'expect';
import { describe, expect, test } from 'vitest';
import { HOST_NAMES, HOSTS, load } from './hosts.js';

/** How often "step over" stops in the exported function, from its `debugger` statement on. */
function stopsIn(code) {
  const { main } = load(code, {
    globals: { expect: jestExpect },
    modules: { lib: { parse: Number }, './own': { parse: Number } },
  });
  const session = new Session();
  let stops = 0;
  session.connect();
  session.on(
    'Debugger.paused',
    ({
      params: {
        callFrames: [frame],
      },
    }) => {
      stops++;
      session.post(frame.returnValue ? 'Debugger.resume' : 'Debugger.stepOver');
    },
  );
  session.post('Debugger.enable');
  try {
    main({ items: ['a'], count: () => 1 }, '1');
  } finally {
    session.disconnect();
  }
  return stops;
}

describe.each(HOST_NAMES)('%s', (host) => {
  test.each([
    ['expect(cart.items.length).toBe(1)', true],
    ['expect(cart.count() + own.parse(text)).toBe(lib.parse(text) + 1)', true],
    ['assert.ok(own.parse(text))', true],
    ['assert.equal(cart.count(), 1)', ['assert']],
  ])('stepping over %s takes as many stops as without the rewrite', (line, upgrade) => {
    const source = `const assert = require('assert'), lib = require('lib'), own = require('./own');
      exports.main = (cart, text) => {\ndebugger;\n${line};\n${line};\n};`;
    const code = HOSTS[host](source, { filename: 'a.cjs', upgrade });
    expect(code).toContain('checkmust/upgrade');
    // At `debugger`, at each line, and at the return.
    expect([stopsIn(source), stopsIn(code)]).toEqual([4, 4]);
  });
});
