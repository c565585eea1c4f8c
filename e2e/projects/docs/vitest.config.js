import { checkmust } from 'checkmust/vitest';

export default {
  plugins: process.env.PLAIN ? [] : [checkmust({ unreached: 'fail', upgrade: true })],
  test: { globals: true, include: ['tests/*/*.test.ts'] },
};
