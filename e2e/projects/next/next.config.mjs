export default {
  turbopack: {
    rules: {
      '*.{js,jsx,ts,tsx}': {
        condition: { not: 'foreign' },
        loaders: [{ loader: 'checkmust/loader', options: { mode: process.env.CHECKS ?? 'full' } }],
      },
    },
  },
};
