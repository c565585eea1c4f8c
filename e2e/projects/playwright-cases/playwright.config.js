import { checkmust } from 'checkmust/playwright';
import shared from './shared.cjs';

export default checkmust({ ...shared, testDir: 'cases' });
