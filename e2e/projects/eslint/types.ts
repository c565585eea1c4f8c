import checkmust from 'checkmust/eslint';
import type { ESLint } from 'eslint';
import { defineConfig } from 'eslint/config';

export const plugin: ESLint.Plugin = checkmust;
export default defineConfig(checkmust.configs.recommended);
