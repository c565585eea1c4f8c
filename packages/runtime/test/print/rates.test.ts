// How much masking misses, and how much it hides for nothing. The docs give these figures.
import { readFileSync } from 'node:fs';
import { check } from 'checkmust';
import { test } from 'vitest';
import { detectSecrets } from '../../src/print/detect/detector.js';
import { ReportPrinter } from '../../src/print/printer.js';
import { currentSettings } from '../../src/scope/current-settings.js';
import { givesAway } from './made-up.js';
import * as later from './samples/later.js';
import * as others from './samples/others.js';
import * as tuned from './samples/tuned.js';

function print(value, options = {}) {
  const settings = currentSettings({ verbose: true, ...options });
  return new ReportPrinter(settings, detectSecrets(settings)).write((it) => it.print(value));
}

const docs = readFileSync(new URL('../../../../docs/configuration.md', import.meta.url), 'utf8');

function rate(some, all) {
  const percent = ((100 * some.length) / all.length).toFixed(1);
  return `${some.length} of ${all.length.toLocaleString('en')} (${percent}%)`;
}

test.each([
  ['Used to tune the rules', tuned],
  ['Written after the tuning', later],
  ['Written by others', others],
])('the docs have the rates for the values: %s', (title, { secret, harmless }) => {
  // A row whose secret is not printed in the first place would count as masked.
  check(secret.every(([value, part]) => givesAway(print(value, { redact: false }), part)));
  const missed = secret.filter(([value, part]) => givesAway(print(value), part));
  const hidden = harmless.filter((value) => print(value) !== print(value, { redact: false }));

  const row = `| ${title} | ${rate(missed, secret)} | ${rate(hidden, harmless)} |`;
  const wrong = [...missed.map(([value]) => value), ...hidden].map((value) => print(value));
  check(docs.replace(/ +/g, ' ').includes(row), [row, ...wrong].join('\n'));
});
