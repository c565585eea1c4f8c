const { writeFileSync } = require('node:fs');
const { transformFileSync } = require('@babel/core');

const { code } = transformFileSync('src/main.mjs', {
  plugins: [require.resolve('checkmust/babel')],
});
writeFileSync('babel-out.mjs', code);
