// Masking takes linear time, whatever the text.
import { check } from 'checkmust';
import { test } from 'vitest';
import { detectSecrets } from '../../src/print/detect/detector.js';
import { ReportPrinter } from '../../src/print/printer.js';
import { currentSettings } from '../../src/scope/current-settings.js';
import { madeUp } from './made-up.js';

const S = madeUp('lower', 24);

// Quadratic work on any of these would take many minutes, so a test that ends has shown enough.
test.each([
  'a',
  ' ',
  '\\',
  '-',
  'token=',
  'token="',
  'key=',
  'key:',
  'pass:"',
  'tokenconfirm',
  '"name":"value":',
  'Cookie: a=',
  'Cookie: a=1;',
  '://a:',
  'https://a',
  'Bearer ',
  '-eyJ',
  '-sk-',
  '-u a',
  '--token ',
  'BEGIN PRIVATE KEY-----',
  'PATH=',
  'password ',
  "PASSWORD '",
  'key=a,',
])('a megabyte of %j is searched to its end', (unit) => {
  const settings = currentSettings();
  const printer = new ReportPrinter(settings, detectSecrets(settings));
  const filler = unit.repeat(1_000_000 / unit.length);
  const { text } = printer.mask(`${filler}"\n\nx-api-key: ${S}`);
  check(!text.includes(S));
  check(printer.print({ [filler]: filler }, filler).length < 1000);
});
