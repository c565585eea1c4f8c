// Ordinary failing tests on real libraries. Each report has to hold the fact that decided.
import { check, equal, must } from 'checkmust';
import { beforeAll, describe, test } from 'vitest';
import { isMatrix, type Project, project } from './harness/project.js';
import { byTitle, occurrences, readJestJson } from './harness/results.js';

const CAUSES = {
  'a result': "Error('card declined')",
  'a destructured result': "Error('card declined')",
  'a large result': 'row 1 has no sku',
  spawnSync: 'config.json: unknown key "prot"',
  'output in a Buffer': 'reading the configuration',
  execa: 'config.json: unknown key "prot"',
  supertest: 'email is not valid',
  'a body that lacks a part': 'no such table: orders',
  axios: 'no such table: orders',
  inject: 'email is not valid',
  fetch: /status: 500[^]*url: '.*\/orders'|answers .*\/orders with 500/,
  'Zod 4': '.address.zip: Invalid input',
  'Zod 3': '.age: Expected number, received string',
  'a flag': "roles: ['editor']",
  'a sum': 'discount is 0.1',
  'a callback': "input is '80x'",
  find: "{ name: 'grace' }",
  filter: '{ age: 18 }',
  Decimal: "price is Decimal('3.5')",
  'Decimals in order': 'compared as the texts',
  'Day.js': 'due is Dayjs(2026-01-31T00:00:00.000Z)',
  Luxon: '1970-01-01T00:00:00.000Z',
  classList: "['btn', 'primary']",
  'two objects': '.id\n  - 2\n  + 1',
  'two large objects': ".name\n  - 'Kim'\n  + 'Ada'",
  'another alphabet': "+ 'Привет, мир'",
  'a lexer': "- 'minus'\n  + 'plus'",
  'a secret': 'configure({ redact: false })',
  'a row': "title is 'A New Day'",
  'a helper': "Error('card declined')",
};

describe.skipIf(isMatrix)('under Vitest', () => {
  let app: Project;
  let results;
  let terminal: string;
  beforeAll(async () => {
    app = await project('causes');
    const reporters =
      '--reporter default --reporter json --reporter ./editor.js --outputFile out.json';
    terminal = (await app.run(`vitest run causes.test ${reporters}`)).output;
    results = byTitle(readJestJson(app.read('out.json')));
  });

  test('no case is left out', () => {
    check(equal(Object.keys(results).toSorted(), Object.keys(CAUSES).toSorted()));
  });

  test.each(Object.entries(CAUSES))('%s: a short report has the cause, once', (title, cause) => {
    const report = results[title].text.replace(/\n +at .*/g, '');
    must(typeof cause === 'string' ? occurrences(report, cause) === 1 : cause.test(report), report);
    check(report.split('\n').length <= 25, report);
    check(!/hunter2|leaves the body unread|\$\$typeof|\[Getter\]/.test(report), report);
  });

  test('an editor gets both sides of a comparison, and the terminal no second diff', () => {
    const sides = JSON.parse(app.read('editor.json'));
    check(equal(sides['two objects'], ['{\n  id: 1\n}', '{\n  id: 2\n}']));
    check(equal(sides['another alphabet'], ['Привет, мир', 'Hello, world']));
    check(!JSON.stringify(sides).includes('hunter2'));
    check(!/Expected$|Received$/m.test(terminal));
  });

  test("a diff has Vitest's colours", async () => {
    const { output } = await app.run('vitest run causes.test -t "a lexer"', {
      FORCE_COLOR: '1',
      NO_COLOR: undefined,
    });
    check(output.includes("\x1b[32m  - 'minus'") && output.includes("\x1b[31m  + 'plus'"));
  });
});
