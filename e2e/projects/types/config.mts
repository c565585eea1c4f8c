import { checkmust } from 'checkmust/vitest';
import { defineConfig } from 'vitest/config';

// @ts-expect-error There is no such level.
checkmust({ unreached: 'error' });

export default defineConfig({ plugins: [checkmust({ unreached: 'fail' })] });
