import { cloudflareTest } from '@cloudflare/vitest-plugin';
import { checkmust } from 'checkmust/vitest';

const miniflare = { compatibilityDate: '2026-01-01', compatibilityFlags: ['nodejs_compat'] };

export default { plugins: [cloudflareTest({ miniflare }), checkmust({ upgrade: true })] };
