import { transformSync } from '@babel/core';
import { transpileWithSeparatedSourceMap } from '@power-assert/transpiler';
import { transform } from 'checkmust/transform';
import { testFile } from '../inputs.js';
import { figure, goal, race, table } from '../measure.js';

const filename = 'cart.test.js';
const [source, asserts] = [testFile(500), testFile(500, 'assert')];
const kB = (text) => Buffer.byteLength(text) / 1000;

const text = await race(
  {
    // Taking the size makes the engine join the pieces of each result, as any use of it would.
    transform: () => kB(transform(source, { filename }).code),
    '@power-assert/transpiler': async () =>
      kB((await transpileWithSeparatedSourceMap(asserts, { file: filename })).code),
  },
  { rounds: 101, warmUp: 10 },
);
table(
  `transform on a ${figure(kB(source))} kB file with 500 checks, with a source map`,
  'ms',
  text,
  'transform',
);
goal('at least 4 × faster', text['@power-assert/transpiler'] >= 4 * text.transform);

const babel = (code, plugins = [], presets = []) =>
  transformSync(code, { filename, plugins, presets, sourceMaps: true, compact: false }).code;
const plugin = await race(
  {
    'Babel alone': () => babel(source),
    'checkmust/babel': () => babel(source, ['checkmust/babel']),
    'babel-plugin-espower': () => babel(asserts, ['babel-plugin-espower']),
  },
  { rounds: 31 },
);
table('Babel on that file', 'ms', plugin, 'Babel alone');

const env = [['@babel/preset-env', { targets: { node: 'current' } }]];
const withEnv = await race(
  {
    'preset-env alone': () => babel(source, [], env),
    'checkmust/babel': () => babel(source, ['checkmust/babel'], env),
  },
  { rounds: 31 },
);
table('The same with preset-env, as under Jest', 'ms', withEnv, 'preset-env alone');

const sizes = {
  source: kB(source),
  transform: kB(transform(source, { filename }).code),
  'checkmust/babel': kB(babel(source, ['checkmust/babel'])),
  'babel-plugin-espower': kB(babel(asserts, ['babel-plugin-espower'])),
};
table('Emitted size of that file', 'kB', sizes, 'source');
goal('transform at most 5 ×', sizes.transform <= 5 * sizes.source);
