import * as fs from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { equal, must, throws } from 'checkmust';
import { expect, test } from 'vitest';
import { dirExists, fileExists, fixture, golden, tempDir } from '../../src/kit/index.js';
import { failures, reports } from '../reports.js';

test('fixture and golden start at the calling file, not the working directory', () => {
  const path = fileURLToPath(new URL('fixtures/site/index.txt', import.meta.url));
  must(fixture('site', 'index.txt') === path);
  must(golden('<h1>Hello</h1>\n', 'fixtures/site/index.txt') === true);
});

test('a missing fixture says what is there', () => {
  expect(() => fixture('site', 'indx.txt')).toThrowErrorMatchingInlineSnapshot(`
    [TypeError: checkmust: fixture found nothing.
    packages/runtime/test/kit/fixtures/site/indx.txt does not exist
    packages/runtime/test/kit/fixtures/site is a directory with index.txt]
  `);
});

test('tempDir is new and empty, and goes when disposed', () => {
  using other = tempDir();
  const dir = tempDir();
  must(dir.path !== other.path);
  must(equal(fs.readdirSync(dir.path), []));
  fs.mkdirSync(join(dir.path, 'locked/inner'), { recursive: true });
  fs.chmodSync(join(dir.path, 'locked'), 0o500);
  dir[Symbol.dispose]();
  dir[Symbol.dispose]();
  must(fs.existsSync(dir.path) === false);
});

test('writing to a copy, also through a link, leaves the original alone', () => {
  using original = tempDir({ from: 'fixtures/site' });
  fs.symlinkSync('index.txt', join(original.path, 'link'));
  using copy = tempDir({ from: original.path });
  fs.writeFileSync(join(copy.path, 'link'), 'changed');
  const read = (dir) => fs.readFileSync(join(dir.path, 'index.txt'), 'utf8');
  must(equal([read(original), read(copy)], ['<h1>Hello</h1>\n', 'changed']));
});

test('tempDir copies from a path that is not ASCII', () => {
  using original = tempDir();
  const from = join(original.path, 'données 日本');
  fs.mkdirSync(join(from, 'ü'), { recursive: true });
  fs.writeFileSync(join(from, 'ü', 'é.txt'), 'bonjour');
  using copy = tempDir({ from });
  must(fs.readFileSync(join(copy.path, 'ü', 'é.txt'), 'utf8') === 'bonjour');
});

test('a process that works in a tempDir leaves it when it goes, and no sooner', () => {
  const start = process.cwd();
  const [dir, other] = [tempDir({ from: 'fixtures' }), tempDir()];
  process.chdir(join(dir.path, 'site'));
  other[Symbol.dispose]();
  const meanwhile = process.cwd();
  dir[Symbol.dispose]();
  must(equal([meanwhile, process.cwd()], [join(dir.path, 'site'), start]));
});

test('tempDir copies only a directory', () => {
  expect(() => tempDir({ from: 'fixtures/site/index.txt' })).toThrowErrorMatchingInlineSnapshot(`
    [TypeError: checkmust: tempDir's from must be a directory.
    packages/runtime/test/kit/fixtures/site/index.txt is a file of 15 bytes]
  `);
  must(throws(() => tempDir('site'), "tempDir takes its options as { from }, but got 'site'."));
});

test('fileExists reports what is there instead', async () => {
  const report = await reports(
    `const { fileExists } = kit;\ncheck(fileExists('packages/runtime/test/kit/fixtures/site/a/b'));`,
    {
      kit: { fileExists },
    },
  );
  expect(report).toMatchInlineSnapshot(`
    "check 0.0.0 failed (a.test.ts:2:1)

      check(fileExists('packages/runtime/test/kit/fixtures/site/a/b'))
            │
            false

      packages/runtime/test/kit/fixtures/site/a/b does not exist
      packages/runtime/test/kit/fixtures/site is a directory with index.txt"
  `);
});

test('each kind of thing in the way is named', async () => {
  using dir = tempDir({ from: fixture('site') });
  const at = (name) => join(dir.path, name);
  fs.symlinkSync('gone', at('broken'));
  fs.symlinkSync('index.txt', at('link'));
  fs.mkdirSync(at('many'));
  for (const name of [...'abcdefghijklmn', 'Report\u001b'])
    fs.writeFileSync(at(`many/${name}`), '');
  const found = await failures(
    `
    const { fileExists, dirExists } = kit;
    check(fileExists(at('link')) && dirExists(at('many')));
    check(fileExists(at('.')));
    check(dirExists(at('index.txt')));
    check(!fileExists(at('index.txt')));
    check(fileExists(at('broken')));
    check(fileExists(at('index.txt/x')));
    check(fileExists(at('many/report')));
    `,
    { kit: { fileExists, dirExists }, at },
  );
  const reasons = found.map((failure) => failure.explanations[0].text).join('\n\n');
  expect(reasons.replaceAll(dir.path, 'dir')).toMatchInlineSnapshot(`
    "dir is a directory with broken, index.txt, link, many/

    dir/index.txt is a file of 15 bytes

    dir/index.txt is a file of 15 bytes

    dir/broken is a broken link to gone

    dir/index.txt/x does not exist
    dir/index.txt is a file of 15 bytes

    dir/many/report does not exist
    dir/many is a directory with Report\\u001b, a, b, c, d, e, f, g, h, i, j, k, … 3 more"
  `);
});

test('what cannot be told is an error, which ! cannot turn into a pass', () => {
  must(throws(() => fileExists(undefined), 'fileExists needs a path or a file: URL'));
  must(throws(() => dirExists(''), "dirExists needs a path or a file: URL, but got ''."));
  must(throws(() => fileExists('x'.repeat(5000)), 'ENAMETOOLONG'));
});
