// node bundle.mjs BUNDLER MODE: writes dist/BUNDLER.js, and prints any warning.
import { resolve } from 'node:path';
import { promisify } from 'node:util';
import checkmust from 'checkmust/unplugin';

const [bundler, mode] = process.argv.slice(2);
const plugin = checkmust[bundler]({ mode });
const [input, output] = [resolve('src/main.mjs'), resolve(`dist/${bundler}.js`)];

const BUILDS = {
  async esbuild() {
    const { build } = await import('esbuild');
    await build({
      entryPoints: [input],
      outfile: output,
      bundle: true,
      minify: true,
      plugins: [plugin],
    });
  },
  async rollup() {
    const { rollup } = await import('rollup');
    const { nodeResolve } = await import('@rollup/plugin-node-resolve');
    const bundle = await rollup({ input, plugins: [plugin, nodeResolve()] });
    await bundle.write({ file: output, format: 'iife' });
  },
  async webpack() {
    const { default: webpack } = await import('webpack');
    const stats = await promisify(webpack)({
      mode: 'production',
      entry: input,
      output: { filename: 'webpack.js' },
      plugins: [plugin],
    });
    if (stats.hasErrors() || stats.hasWarnings()) console.log(stats.toString());
  },
};
await BUILDS[bundler]();
