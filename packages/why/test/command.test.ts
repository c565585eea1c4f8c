import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { readArguments } from '../src/command/arguments.js';
import { changedLines } from '../src/command/changes.js';
import { readWhich } from '../src/command/which.js';
import { findTestCommand } from '../src/runners/find.js';
import { hashOfFile, loadTrace, saveTrace, staleFiles, storeFolder } from '../src/trace/store.js';

function folderOf(files: Record<string, string>) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'why-test-')));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return folder;
}

describe('the command line', () => {
  test('has a failure, a question and a test command', () => {
    expect(
      readArguments(['why', 'adds up', '--value', '-1', '--json', '--', 'jest', '--ci']),
    ).toEqual({
      which: 'adds up',
      command: ['jest', '--ci'],
      question: { kind: 'value', text: '-1' },
      json: true,
      timeLimit: 30_000,
    });
  });

  test.each([
    ['why --grep a', 'has no option --grep'],
    ['why --in', '--in needs a value'],
    ['why --tree=2', '--tree takes no value'],
    ['why --call x', '--call needs the number'],
    ['why --timeout soon', '--timeout needs a number of seconds'],
    ['why --tree --call 1', 'one question at a time'],
    ['why adds up', 'Put a title in quotes'],
    ['how', 'no command "how"'],
  ])('%s is refused', (line, message) => {
    expect(() => readArguments(line.split(' '))).toThrow(message);
  });
});

describe('the runner', () => {
  const find = (scripts, given = []) =>
    findTestCommand(
      given,
      folderOf({ 'package.json': JSON.stringify({ scripts }), 'test/a.js': '', 'test/b.js': '' }),
    );

  test.each([
    [{ test: 'eslint . && vitest run --coverage' }, 'vitest run --coverage'],
    [{ test: 'npm run lint; npm run unit -- -t "a && b"', unit: 'jest' }, 'jest -t a && b'],
    [{ test: 'c8 --reporter text mocha test/*.js > log.txt 2>&1' }, 'mocha test/a.js test/b.js'],
    [
      { test: "run-s lint 'test:*'", 'test:types': 'tsc', 'test:node': "mocha 'test/*.js'" },
      'mocha test/*.js',
    ],
    [{ test: 'pnpm lint && pnpm vitest run' }, 'vitest run'],
    [{ test: 'npm test', 'test:unit': 'node --import tsx --test' }, 'node --import tsx --test'],
  ])('is found in %j', (scripts, text) => {
    expect(find(scripts)).toMatchObject({ text, wrapper: [] });
  });

  test("keeps the script's variables, Node's flags and a wrapper that it does not know", () => {
    const test =
      'export A=1 && B="2 3" dotenv -- node --expose-gc node_modules/jest/bin/jest.js -i';
    expect(find({ test })).toMatchObject({
      env: { A: '1', B: '2 3' },
      wrapper: ['dotenv', '--'],
      nodeFlags: ['--expose-gc'],
      args: ['-i'],
    });
  });

  test('is found through a command that names a script', () => {
    expect(
      find({ test: 'cross-env TZ=UTC jest' }, ['npm', 'test', '--silent', '--', '-i']),
    ).toMatchObject({ env: { TZ: 'UTC' }, args: ['-i'] });
  });

  test('is taken from the dependencies where no script names it', () => {
    const folder = folderOf({
      'package.json': '{ "scripts": { "test": "gulp" }, "devDependencies": { "mocha": "11" } }',
    });
    expect(findTestCommand([], folder).text).toBe('mocha');
  });

  test('has to be one that the command knows', () => {
    expect(() => find({ test: 'ava' })).toThrow(
      /finds no test runner in .*package\.json.*Give the command/,
    );
    expect(() => find({}, ['tap'])).toThrow('finds no test runner in "tap"');
  });
});

describe('a failure', () => {
  const TEXT =
    "it('adds up', () => {\n  setUp();\n  check(a);\n});\nit('adds', async () => {\n  await never;\n});\n";
  const failed = (title, stack, report = '') => ({
    id: { titles: ['cart', title] },
    failure: { test: { file: 'a.test.js' }, stack, report },
  });
  const FAILURES = [
    failed('adds up', [{ file: 'a.test.js', line: 3 }], 'check 1.0.10 failed'),
    failed('adds', [{ file: 'a.js', line: 1 }], 'check 1.0.1 failed'),
  ];

  test.each([
    ['adds', 1],
    ['Cart > ADDS up', 0],
    ['ds u', 0],
    ['a.test.js', 0],
    ['a.test.js:2', 0],
    ['a.test.js:3:3', 0],
    ['a.test.js:6', 1],
    ['a.test.js:1.0.1', 1],
    ['a.js', 1],
    ['a.test.js:8', -1],
    ['removes', -1],
  ])('is named by %s', async (text, index) => {
    const which = readWhich(text, folderOf({ 'a.test.js': TEXT, 'a.js': '' }));
    expect(await which.choose(FAILURES)).toBe(FAILURES[index]);
  });

  test('cannot be in a file that does not exist', () => {
    expect(() => readWhich('test/b.js:3', folderOf({}))).toThrow('There is no file test/b.js');
  });
});

test('uncommitted changes are found from a folder inside the repository', () => {
  const top = folderOf({ 'app/é a.js': '1\n2\n3\n4\n5\n', 'b.js': '1\n' });
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=a', '-c', 'user.email=a@example.com', ...args], {
      cwd: top,
      stdio: 'pipe',
    });
  git('init');
  git('add', '.');
  git('commit', '-m', 'Start');
  writeFileSync(join(top, 'app/é a.js'), 'one\n2\n3\n5\n');
  writeFileSync(join(top, 'new.js'), '');
  expect(Object.fromEntries(changedLines(join(top, 'app')))).toEqual({
    'é a.js': [1, 4],
    '../new.js': 'all',
  });
});

test("a saved trace is its owner's alone, and knows when its sources have changed", () => {
  const root = folderOf({ 'a.js': '1', 'b.js': '1', 'node_modules/.keep': '' });
  expect(() => loadTrace(root)).toThrow('No trace has been saved');
  saveTrace({
    version: 1,
    root,
    files: ['a.js', 'b.js'].map((path) => ({ path, hash: hashOfFile(root, path) })),
  });
  const file = join(storeFolder(root), 'trace.json');
  expect([storeFolder(root), file].map((path) => statSync(path).mode & 0o777)).toEqual([
    0o700, 0o600,
  ]);
  writeFileSync(join(root, 'b.js'), '2');
  expect(staleFiles(loadTrace(root))).toEqual(['b.js']);
  writeFileSync(file, '{ "version": 0 }');
  expect(() => loadTrace(root)).toThrow('another version');
  writeFileSync(file, '{');
  expect(() => loadTrace(root)).toThrow('cannot be read');
});
