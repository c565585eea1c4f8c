const checkmust = { loader: 'checkmust/loader', options: { mode: process.env.CHECKS } };

export default {
  entry: { rspack: './src/main.js' },
  module: { rules: [{ test: /\.[jt]sx?$/, enforce: 'pre', use: [checkmust] }] },
};
