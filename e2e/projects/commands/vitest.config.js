import { checkmust } from 'checkmust/vitest';

export default { plugins: [checkmust()], test: { include: ['src/*.spec.js'] } };
