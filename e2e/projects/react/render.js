// Compiles the components, renders each with props that fail, and prints all that happened as JSON.
import { readFileSync, writeFileSync } from 'node:fs';
import { transformSync } from '@babel/core';
import { transform } from 'checkmust/transform';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';

const filename = 'src/components.jsx';
const source = readFileSync(filename, 'utf8');
const options = { upgrade: ['node:assert'] };
const HOSTS = {
  none: [source, []],
  babel: [source, [['checkmust/babel', options]]],
  text: [transform(source, { filename, ...options }).code, []],
};
const PROPS = {
  Compared: { count: 4 },
  Chained: { user: { name: 'Al' } },
  Looped: { sizes: [1, -2] },
  Searched: { sizes: [1, -2] },
  Nested: { sizes: [] },
  Predicate: { sizes: [2] },
  Hooked: {},
  Upgraded: { count: 1 },
  Focused: {},
  noComponent: { sizes: [1, -2] },
};

const results = {};
for (const [host, [text, plugins]] of Object.entries(HOSTS)) {
  const events = [];
  const logger = { logEvent: (_, { kind, detail }) => events.push(detail?.reason ?? kind) };
  const { code } = transformSync(text, {
    filename,
    plugins: [['react-compiler', { logger }], ...plugins],
    presets: [['@babel/preset-react', { runtime: 'automatic' }]],
  });
  writeFileSync(`${host}.js`, code);
  const components = await import(`./${host}.js`);
  const reports = {};
  for (const [name, props] of Object.entries(PROPS)) {
    try {
      renderToString(createElement(components[name], props));
    } catch (error) {
      reports[name] = error.message;
    }
  }
  results[host] = { events, reports };
}
console.log(JSON.stringify(results));
