// The npm packages in which bugs are seeded. They ship no tests, so each has a list of calls here, and
// what the unchanged package returns is what its tests expect. `subject` is the package's export.

/** One call for each way to take an item from every list. */
function calls(name, ...lists) {
  const combinations = lists.reduce(
    (starts, list) => starts.flatMap((start) => list.map((item) => [...start, item])),
    [[]],
  );
  return combinations.map(
    (items) =>
      `subject${name && `.${name}`}(${items.map((item) => JSON.stringify(item)).join(', ')})`,
  );
}

const words = (text) => text.split(' ');

const VERSIONS = words('0.0.3 0.2.5 1.2.3 1.9.0 2.0.0-beta.2 2.0.0');
const RANGES = ['^1.2.0', '^0.2.1', '~1.2', '1.x', '>1.2 <=2', '1.0 - 1.9', '<1 || >=2.0.0-beta.1'];
const GLOBS = words('*.js **/*.js src/** src/?.ts *.{js,ts} [a-c].js !(*.ts) +(a|b).js !src/* .*');

export const SUBJECTS = {
  semver: [
    ...calls('satisfies', VERSIONS, RANGES),
    ...calls('inc', VERSIONS, words('major minor patch prerelease')),
    ...calls('diff', VERSIONS, words('1.2.3 2.0.0')),
    ...calls('validRange', RANGES),
    ...calls('intersects', RANGES, ['^1.5.0', '<0.2.0']),
    ...calls('maxSatisfying', [VERSIONS], RANGES),
  ],
  picomatch: [
    ...calls('isMatch', words('a.js src/b.ts src/lib/c.js .env ab.js'), GLOBS),
    ...calls('scan', GLOBS),
  ],
  minimist: calls(
    '',
    [
      'a b 3',
      '-x 1 -y two',
      '-abc',
      '-n5',
      '--name=tea --name=pot',
      '--no-color',
      '--db.port 5432',
      '--verbose file',
      '--verbose false',
      '-v -- -x y',
      '--size 0x10',
      '-s=big',
    ].map(words),
    [
      {},
      { boolean: ['verbose'], alias: { v: 'verbose' } },
      { string: ['x', 'size'], default: { y: 2, 'db.host': 'here' } },
      { stopEarly: true, '--': true },
    ],
  ),
  ini: [
    ...calls('parse', [
      'a=1',
      'a = true\nb = null',
      '; note\na=b ; more',
      '[s]\nk=v',
      '[s.t]\nk=v',
      'l[]=1\nl[]=2',
      'q="a;b"',
      "q='x'",
      'e=a\\;b',
      'flag',
    ]),
    ...calls(
      'stringify',
      [{ b: 1, a: 'x' }, { s: { k: 'v' } }, { s: { t: { k: 1 } } }, { l: [1, 2] }, { q: ' a;b' }],
      [{}, { whitespace: true }, { sort: true, align: true }, { section: 'top', newline: true }],
    ),
  ],
};
