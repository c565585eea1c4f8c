import { checkmust } from 'checkmust/vitest';

export default {
  plugins:
    process.env.BUILD === 'checkmust' ? [checkmust({ upgrade: true, unreached: 'off' })] : [],
  test: { include: ['observe.spec.js'], testTimeout: 240_000 },
};
