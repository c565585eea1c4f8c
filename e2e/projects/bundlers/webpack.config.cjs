const checkmust = require('checkmust/unplugin');

module.exports = {
  mode: 'production',
  entry: './src/main.js',
  output: { filename: 'webpack.js' },
  plugins: [checkmust.webpack({ mode: process.env.CHECKS })],
};
