import { equal, must } from 'checkmust';
import { beforeAll, describe, test } from 'vitest';
import { isMatrix, project } from './harness/project.js';

describe.skipIf(isMatrix)('React Compiler', () => {
  let results;
  beforeAll(async () => {
    const { code, stdout, output } = await (await project('react')).run('node render.js');
    must(code === 0, output);
    results = JSON.parse(stdout);
  });

  describe.each(['babel', 'text'])('after the %s host', (host) => {
    test('compiles every function that it compiles without checkmust', () => {
      must(equal(results.none.events, Array(11).fill('CompileSuccess')));
      must(equal(results[host].events, results.none.events));
    });

    test.each([
      ['Compared', /must\(count <= MOST && count !== 2\)\n.*\n +4 +│ +3 +│ +not evaluated/],
      ['Chained', /user\?\.name\.length > 3[^]*'Al'/],
      ['Looped', /sizes\[at\] > 0[^]*-2/],
      ['Searched', /sizes\.every[^]*\[1, -2\]/],
      ['Nested', /unwrap\(sizes\[first\]\)[^]*undefined\n +Array\(0\)/],
      ['Predicate', /equal\(sizes, \[1\]\)[^]*\[2\]/],
      ['Hooked', /unwrap\(useContext\(Theme\)\)[^]*null/],
      ['Focused', /must\(input === null\)/],
      ['Upgraded', /^too few$/],
    ])('%s reports its failure', (name, report) => {
      must(report.test(results[host].reports[name]));
    });

    test('a function that it leaves alone keeps the values inside a callback', () => {
      const { Searched, noComponent } = results[host].reports;
      must(noComponent.includes('size = -2') && !Searched.includes('size = -2'));
    });
  });
});
