import { checkmust } from 'checkmust/vitest';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  plugins: [checkmust()],
  test: {
    projects: [
      { extends: true, test: { name: 'unit', include: ['**/[a-l]*.test.js'] } },
      { extends: true, test: { name: 'integration', include: ['**/[m-z]*.test.js'] } },
    ],
  },
});
