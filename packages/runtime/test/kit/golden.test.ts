import * as fs from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { check, equal, knownIssue, must, throws } from 'checkmust';
import fc from 'fast-check';
import { beforeEach, expect, test } from 'vitest';
import { golden, setEnv, tempDir } from '../../src/kit/index.js';
import { reports } from '../reports.js';

let dir, file;
beforeEach(() => {
  const temp = tempDir();
  const env = setEnv({ CHECKMUST_UPDATE: undefined });
  dir = temp.path;
  file = join(dir, 'out.txt');
  return () => [temp, env].forEach((helper) => helper[Symbol.dispose]());
});

async function report(code) {
  const text = await reports(`const { golden } = kit;\n${code}`, { kit: { golden }, file });
  return text.replaceAll(dir, 'dir');
}

const update = () => (process.env.CHECKMUST_UPDATE = '1');
const utf16 = (text) => Buffer.from(text, 'utf16le');

test('a missing file fails, says how to create it, and is not written', async () => {
  expect(await report(`check(golden('a', file));`)).toMatchInlineSnapshot(`
    "check 0.0.0 failed (a.test.ts:2:1)

      check(golden('a', file))
            │           │
            false       'dir/out.txt'

      dir/out.txt does not exist
      dir is an empty directory
      To create it, run with CHECKMUST_UPDATE=1 (or Vitest's -u)."
  `);
  must(equal(fs.readdirSync(dir), []));
});

test('text gets a diff in which CRLF is no difference', async () => {
  fs.writeFileSync(file, '\ufeffInvoice\r\nTotal: 110\r\nThanks\r\n');
  expect(await report(`check(golden('Invoice\\nTotal: 120\\nThanks\\n', file));`))
    .toMatchInlineSnapshot(`
      "check 0.0.0 failed (a.test.ts:2:1)

        check(golden('Invoice\\nTotal: 120\\nThanks\\n', file))
              │                                       │
              false                                   'dir/out.txt'

        want is dir/out.txt
        1 difference (- got, + want):
          'Invoice'
        - 'Total: 120'
                  ^^^
        + 'Total: 110'
                  ^^^
          'Thanks'
          ''
        To accept the output, run with CHECKMUST_UPDATE=1 (or Vitest's -u)."
    `);
});

test('a final line break that an editor added shows in the diff', async () => {
  fs.writeFileSync(file, 'a\nb\n');
  expect(await report(`check(golden('a\\nb', file));`)).toMatchInlineSnapshot(`
    "check 0.0.0 failed (a.test.ts:2:1)

      check(golden('a\\nb', file))
            │              │
            false          'dir/out.txt'

      want is dir/out.txt
      1 difference (- got, + want):
        'a'
        'b'
      + ''
      To accept the output, run with CHECKMUST_UPDATE=1 (or Vitest's -u)."
  `);
});

test('bytes are compared exactly, and get a diff in hex', async () => {
  fs.writeFileSync(file, 'a\r\n');
  const bytes = Uint8Array.of(0, 97, 13, 10);
  must(golden(bytes.subarray(1), file) === true);
  must(golden(bytes.slice(1).buffer, pathToFileURL(file)) === true);
  expect(await report(`check(golden(Uint8Array.of(97, 10), file));`)).toMatchInlineSnapshot(`
    "check 0.0.0 failed (a.test.ts:2:1)

      check(golden(Uint8Array.of(97, 10), file))
            │                 │           │
            false             │           'dir/out.txt'
                              Uint8Array(2) [97, 10]

      want is dir/out.txt
      1 difference (- got, + want):
      got has 2 bytes and want has 3
      - 00000000  61 0a     a.
      + 00000000  61 0d 0a  a..
                     ^^ ^^
      To accept the output, run with CHECKMUST_UPDATE=1 (or Vitest's -u)."
  `);
});

test.each([
  ['a BOM', 'é\nb\n', '\ufeffé\nb\n', true],
  ['CRLF on some lines', 'é\nb\n', 'é\r\nb\n', true],
  ['UTF-16 LE', 'é\n🐙\n', utf16('\ufeffé\r\n🐙\r\n'), true],
  ['UTF-16 BE', 'é\n🐙\n', utf16('\ufeffé\r\n🐙\r\n').swap16(), true],
  ['CRLF added to mixed output', 'a\r\nb\n', 'a\r\nb\r\n', true],
  ['CRLF only in the output', 'a\r\n', 'a\n', false],
  ['a BOM only in the output', '\ufeffa', 'a', false],
  ['a final line break', 'a', 'a\n', false],
  ['a lone CR', 'a\n', 'a\r', false],
])('%s', (_, got, stored, matches) => {
  fs.writeFileSync(file, stored);
  must(golden(got, file) === matches);
});

test.each([
  ['a legacy code page', Buffer.from('café', 'latin1')],
  ['UTF-16 without a mark', utf16('cafe')],
  ['UTF-32', Buffer.from('fffe000063000000', 'hex')],
])('%s is an error, and an update replaces it', (_, stored) => {
  fs.writeFileSync(file, stored);
  must(throws(() => golden('caf\ufffd', file), 'it is not UTF-8, nor UTF-16 with a byte-order'));
  update();
  must(golden('café', file) === true);
  must(fs.readFileSync(file, 'utf8') === 'café');
});

test('any text matches the file that holds it', () => {
  const unit = fc.constantFrom('a', '\r', '\n', '\ufeff', '\0', 'ÿ', '🐙');
  const matchesItself = (text) => (fs.writeFileSync(file, text), golden(text, file));
  fc.assert(fc.property(fc.string({ unit }), matchesItself), { seed: 1, numRuns: 200 });
});

test('an update makes folders, and leaves nothing but the file', () => {
  update();
  must(golden(Uint8Array.of(0, 255), join(dir, 'a/b.bin')) === true);
  must(equal(fs.readdirSync(dir, { recursive: true }), ['a', join('a', 'b.bin')]));
  must(equal([...fs.readFileSync(join(dir, 'a/b.bin'))], [0, 255]));
});

test('an update swaps the file whole, through a link, and keeps its mode', () => {
  const real = join(dir, 'real.sh');
  fs.writeFileSync(real, 'old', { mode: 0o750 });
  fs.symlinkSync(real, file);
  const reader = fs.openSync(real, 'r');
  update();
  golden('new', file);
  must(equal([fs.readFileSync(reader, 'utf8'), fs.readFileSync(real, 'utf8')], ['old', 'new']));
  must((fs.statSync(real).mode & 0o777) === 0o750);
  fs.closeSync(reader);
});

test('an update leaves a matching file as it was saved', () => {
  fs.writeFileSync(file, 'a\r\n');
  update();
  golden('a\n', file);
  must(fs.readFileSync(file, 'utf8') === 'a\r\n');
});

test('an update under ! fails and says what it did', async () => {
  update();
  expect(await report(`check(!golden('a', file));`)).toMatchInlineSnapshot(`
    "check 0.0.0 failed (a.test.ts:2:1)

      check(!golden('a', file))
            ││           │
            │true        'dir/out.txt'
            false

      dir/out.txt was created just now, so it matches. Do not negate golden."
  `);
});

test('an update does not store the output of a known issue', () => {
  fs.writeFileSync(file, 'right');
  update();
  knownIssue('wrong for now', () => check(golden('wrong', file)));
  must(fs.readFileSync(file, 'utf8') === 'right');
});

test('failed output is kept on request, until the next match', async () => {
  fs.writeFileSync(file, 'a');
  expect(await report(`check(golden('b', file, { keep: true }));`)).toMatchInlineSnapshot(`
    "check 0.0.0 failed (a.test.ts:2:1)

      check(golden('b', file, { keep: true }))
            │           │
            false       'dir/out.txt'

      want is dir/out.txt
      1 difference (- got, + want):
      - 'b'
      + 'a'
      The output is kept in dir/out.got.txt.
      To accept the output, run with CHECKMUST_UPDATE=1 (or Vitest's -u)."
  `);
  must(fs.readFileSync(join(dir, 'out.got.txt'), 'utf8') === 'b');
  golden('a', file, { keep: true });
  must(equal(fs.readdirSync(dir), ['out.txt']));
});

test('a wrong call is a usage error, and writes nothing', () => {
  update();
  must(throws(() => golden({ a: 1 }, file), 'golden needs bytes or text, such as JSON'));
  must(throws(() => golden(Promise.resolve(''), file), 'Add await.'));
  must(throws(() => golden('a'), 'golden needs a path or a file: URL, but got undefined.'));
  must(throws(() => golden('a', dir), `golden needs a file, but ${dir} is an empty directory.`));
  must(throws(() => golden('a', file, { update: true }), "golden has no option 'update'."));
  must(throws(() => golden('\ud83d', file), 'half of a surrogate pair'));
  process.env.CHECKMUST_UPDATE = 'no';
  must(throws(() => golden('a', file), "CHECKMUST_UPDATE is 'no'."));
  must(equal(fs.readdirSync(dir), []));
});
