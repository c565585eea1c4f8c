import { checkmust } from 'checkmust/playwright';
import shared from '../shared.cjs';

export default checkmust({ ...shared, expect: { timeout: 1000 } }, { upgrade: true });
