import { checkmust } from 'checkmust/vitest';

export default {
  plugins: [checkmust({ unreached: 'fail' })],
  test: { globals: true, include: ['tests/*/*.test.ts'] },
};
