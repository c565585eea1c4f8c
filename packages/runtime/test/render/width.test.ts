import stringWidth from 'string-width';
import { expect, test } from 'vitest';
import { displayWidth } from '../../src/print/width.js';

test.each([
  'abc',
  '名前',
  'ｶﾀｶﾅ',
  'Ａ１',
  '한글',
  'か\u3099',
  'e\u0301',
  '𝒳',
  '𠮷',
  '🐙',
  '❤',
  '❤️',
  '👍🏽',
  '👨‍👩‍👧',
  '🏳️‍🌈',
  '🇯🇵',
  '1️⃣',
  '│→…›',
])('%s is as wide as string-width says', (text) => {
  expect(displayWidth(text)).toBe(stringWidth(text));
});

test('so is every letter of the common scripts, and every emoji', () => {
  const common =
    /^(?=[\p{L}\p{EPres}])[\p{sc=Latn}\p{sc=Grek}\p{sc=Cyrl}\p{sc=Arab}\p{sc=Hebr}\p{sc=Thai}\p{Ideo}\p{sc=Hira}\p{sc=Kana}가-힣\p{ExtPict}]$/u;
  const wrong = [];
  for (let code = 0x20; code < 0x21000; code++) {
    // Ancient and minority scripts of East Asia are left out to keep the bundle small.
    if (code === 0x16fe0) code = 0x1d000;
    const char = String.fromCodePoint(code);
    if (common.test(char) && displayWidth(char) !== stringWidth(char))
      wrong.push(code.toString(16));
  }
  expect(wrong).toEqual([]);
});
