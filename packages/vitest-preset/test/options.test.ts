import { expect, test } from 'vitest';
import { checkmust } from '../src/index.js';

test('a wrong option is named, with what it should be', () => {
  expect(() => checkmust({ unreached: 'error' })).toThrow(
    "checkmust: the transform: unreached must be 'warn', 'fail' or 'off', but is 'error'.",
  );
  expect(() => checkmust({ unreachd: 'off' })).toThrow(/no option 'unreachd'.*unreached }\.$/);
});
