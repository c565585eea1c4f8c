import { defineConfig } from '@playwright/test';
import { checkmust } from 'checkmust/playwright';
import shared from '../shared.cjs';

export default checkmust(defineConfig(shared), { upgrade: ['node:assert'] });
