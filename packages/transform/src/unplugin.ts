import { createWebpackPlugin } from 'unplugin';
import { rewrite } from './emit/text/rewrite.js';
import { esbuildPlugin } from './hosts/bundlers/esbuild.js';
import { rollupPlugin } from './hosts/bundlers/rollup.js';
import { vitePlugin } from './hosts/bundlers/vite.js';
import { webpackPlugin } from './hosts/bundlers/webpack.js';
import { type Options, resolveOptions } from './base/options.js';

/** Spelled out, so that using one bundler's plugin needs no other bundler's types. */
interface Plugins {
  vite: (options?: Options) => { name: string };
  rollup: (options?: Options) => { name: string };
  esbuild: (options?: Options) => { name: string; setup(build: unknown): void | Promise<void> };
  webpack: (options?: Options) => { apply(compiler: unknown): void };
}

/**
 * The plugin for each bundler. List it before any plugin that compiles TypeScript or JSX.
 *
 * @example
 * import checkmust from 'checkmust/unplugin';
 * export default { plugins: [checkmust.rollup({ mode: 'strip' })] };
 */
const checkmust: Plugins = {
  vite: (options) => vitePlugin(resolveOptions(options), rewrite),
  rollup: (options) => rollupPlugin(resolveOptions(options)),
  esbuild: (options) => esbuildPlugin(resolveOptions(options)),
  webpack: createWebpackPlugin((options?: Options) => webpackPlugin(resolveOptions(options))),
};

export default checkmust;

// For `require('checkmust/unplugin').webpack()`.
export const { vite, rollup, esbuild, webpack } = checkmust;
