// Jest's automock would turn `check` and `must` into functions that do nothing, and every test would
// pass. Jest prefers a file in a `__mocks__` folder beside the module, so these give it the real one.
// Unlike a call of `jest.unmock`, they need neither the adapter nor the transform.
import { mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';

/** The entries that tests and compiled code import. */
const ENTRIES = ['index', 'kit', 'upgrade', 'upgrade-notes'];

const NOTE = "// Keeps checkmust real under Jest's automock.";

export function writeJestMocks() {
  for (const format of ['cjs', 'esm']) mkdirSync(`dist/${format}/__mocks__`, { recursive: true });
  writeFileSync('dist/cjs/__mocks__/probe.js', `${NOTE}\nmodule.exports = () => {};\n`);
  for (const entry of ENTRIES) {
    // `deepUnmock` covers our dependencies as well. If the probe is real, automock is off, and a
    // test has asked for this mock by name.
    writeFileSync(
      `dist/cjs/__mocks__/${entry}.js`,
      `${NOTE}
if (jest.isMockFunction(require('./probe.js'))) {
  jest.deepUnmock('../${entry}.js');
  module.exports = jest.requireActual('../${entry}.js');
} else {
  module.exports = jest.createMockFromModule('../${entry}.js');
}
`,
    );
    // An import from here would be mocked in turn. Both copies of the runtime share their state.
    const names = Object.keys(createRequire(import.meta.url)(resolve(`dist/cjs/${entry}.js`)));
    writeFileSync(
      `dist/esm/__mocks__/${entry}.js`,
      `${NOTE}
const { jest } = import.meta;
jest.deepUnmock('../../cjs/${entry}.js');
export const { ${names.join(', ')} } = jest.requireActual('../../cjs/${entry}.js');
`,
    );
  }
}
