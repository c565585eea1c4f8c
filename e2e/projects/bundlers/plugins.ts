// Compiles only if each plugin has the type that its bundler asks for.
import checkmust from 'checkmust/unplugin';
import type * as esbuild from 'esbuild';
import type * as rollup from 'rollup';
import type * as vite from 'vite';
import type * as webpack from 'webpack';

export const plugins: [
  vite.PluginOption,
  rollup.Plugin,
  esbuild.Plugin,
  webpack.WebpackPluginInstance,
] = [checkmust.vite(), checkmust.rollup(), checkmust.esbuild(), checkmust.webpack()];
