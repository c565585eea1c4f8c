import { defineConfig } from '@playwright/test';
import { checkmust } from 'checkmust/playwright';

export default checkmust(defineConfig({ fullyParallel: true }), { upgrade: true });
