import { playwright } from '@vitest/browser-playwright';
import { checkmust } from 'checkmust/vitest';
import { defineConfig } from 'vitest/config';

const launchOptions = { executablePath: process.env.CHROMIUM };

export default defineConfig({
  plugins: [checkmust({ upgrade: true })],
  test: {
    browser: {
      enabled: true,
      headless: true,
      screenshotFailures: false,
      provider: playwright({ launchOptions }),
      instances: [{ browser: 'chromium' }],
    },
  },
});
