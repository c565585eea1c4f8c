const { resolve } = require('node:path');
const checkmust = require('checkmust/unplugin');
const webpack = require('webpack');

const SET_UPS = {
  webpack: {
    cache: { type: 'filesystem', cacheDirectory: resolve('cache/webpack') },
    plugins: [checkmust.webpack({ mode: process.env.CHECKS })],
  },
  'babel-loader': {
    module: { rules: [{ loader: 'babel-loader', options: { cacheDirectory: 'cache/babel' } }] },
  },
};

const compiler = webpack({
  mode: 'none',
  entry: './src/main.js',
  externals: { checkmust: 'commonjs checkmust' },
  ...SET_UPS[process.env.TOOL],
});
compiler.run((error, { compilation }) => {
  // webpack repeats the warnings of a cached module.
  for (const { module, message } of [...compilation.errors, ...compilation.warnings])
    if (compilation.builtModules.has(module)) console.log(message);
  compiler.close(() => require('./dist/main.js'));
});
