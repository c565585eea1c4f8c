import { checkmust } from 'checkmust/playwright';

export default checkmust({ testMatch: 'runners/soft.spec.mjs', reporter: 'dot' });
