import { transformSync } from '@babel/core';
import { transform } from 'checkmust/transform';
import { denseFile, ordinaryFile } from '../inputs.js';
import { atMost, mapValues, table } from '../measure.js';

const filename = 'cart.test.js';
const babel = (code, plugin) =>
  transformSync(code, { filename, plugins: [plugin], compact: false }).code;

for (const [title, file] of [
  ['an ordinary file of 50 checks', ordinaryFile],
  ['a dense file of 500 checks', (dialect) => denseFile(dialect, 500)],
]) {
  const source = file('checkmust');
  const texts = {
    source,
    transform: transform(source, { filename }).code,
    'checkmust/babel': babel(source, 'checkmust/babel'),
    'babel-plugin-espower': babel(file('power-assert'), 'babel-plugin-espower'),
  };
  const sizes = mapValues(texts, (text) => Buffer.byteLength(text) / 1000);
  table(`Emitted size of ${title}`, 'kB', sizes, 'source');
  atMost(6, sizes, 'transform', 'source');
}
