import { configure } from 'checkmust';
import { logIn } from '../src/shop.js';

configure({ redact: /^user$/ });

it('logs in', () => {
  expect(logIn('ann.lee7', 'pin')).toBe(0);
});
