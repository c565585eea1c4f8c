import { checkmust } from 'checkmust/vitest';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  plugins: [checkmust({ upgrade: true })],
});
