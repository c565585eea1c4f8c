const checkmust = require('checkmust/eslint');
const { defineConfig } = require('eslint/config');
const { parser } = require('typescript-eslint');

module.exports = defineConfig(checkmust.configs.recommended, {
  files: ['**/*.ts'],
  languageOptions: { parser },
  settings: { checkmust: JSON.parse(process.env.OPTIONS ?? '{}') },
});
