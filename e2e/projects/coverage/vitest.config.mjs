import { checkmust } from 'checkmust/vitest';

export default {
  plugins: process.env.PLAIN ? [] : [checkmust({ upgrade: ['node:assert'] })],
  test: { globals: true, coverage: { include: ['src/**'], reporter: ['json-summary', 'json'] } },
};
