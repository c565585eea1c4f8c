import { Linter } from 'eslint';
import { expect, test } from 'vitest';
import checkmust from '../src/eslint.js';

test('ESLint warns of a matcher that is never called, in a file that only upgrade reads', () => {
  const code = `import { expect } from 'vitest';
expect(user).toBeNull;
expect(user).to.be.null;`;
  const config = { ...checkmust.configs.recommended, settings: { checkmust: { upgrade: true } } };
  expect(new Linter().verify(code, [config], 'a.test.js')).toMatchObject([
    {
      ruleId: 'checkmust/build-warnings',
      line: 2,
      column: 14,
      message: 'The matcher toBeNull is never called, so this asserts nothing. Write toBeNull(…).',
    },
  ]);
});
