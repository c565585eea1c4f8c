import { checkmust } from 'checkmust/vitest';

export default { plugins: [checkmust({ upgrade: true })] };
