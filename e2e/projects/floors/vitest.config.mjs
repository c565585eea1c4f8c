import { checkmust } from 'checkmust/vitest';

export default { plugins: [checkmust()], test: { globals: true } };
