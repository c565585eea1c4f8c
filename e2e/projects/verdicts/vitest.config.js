import { checkmust } from 'checkmust/vitest';

export default {
  plugins: [checkmust({ suspect: process.env.SUSPECT })],
  test: { globals: true },
};
