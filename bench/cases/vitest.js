import { execSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { hotLoop, SHOP, testFile, write } from '../inputs.js';
import { goal, race, table } from '../measure.js';

const PRESET =
  "import { checkmust } from 'checkmust/vitest';\nexport default { plugins: [checkmust()] };";
const vitest = (root) =>
  execSync(`npx vitest run --root ${root} --testTimeout 0`, { stdio: 'pipe' });

write('inside/vitest.config.js', PRESET);
write(
  'inside/check.js',
  `import { check } from 'checkmust';\n${hotLoop('check(r.a.x + r.b > r.c);')}`,
);
write(
  'inside/expect.js',
  `import { expect } from 'vitest';\n${hotLoop('expect(r.a.x + r.b).toBeGreaterThan(r.c);')}`,
);
write(
  'inside/loop.test.js',
  `import { writeFileSync } from 'node:fs';
  import { test } from 'vitest';
  import { race } from '../measure.js';
  import * as ours from './check.js';
  import * as theirs from './expect.js';
  test('loop', async () => {
    const ms = await race({ check: () => ours.loop(ours.rows, 2e6), expect: () => theirs.loop(theirs.rows, 2e4) });
    writeFileSync('inside.json', JSON.stringify({ check: ms.check / 2, "Vitest's expect": ms.expect * 50 }));
  });`,
);
vitest('inside');
const inside = JSON.parse(readFileSync('inside.json', 'utf8'));
table("The same loop in a Vitest test, with the preset's defaults", 'ns', inside, 'check');
goal('at least 100 × faster', inside["Vitest's expect"] >= 100 * inside.check);

for (const dialect of ['checkmust', 'expect']) {
  write(
    `suite-${dialect}/vitest.config.js`,
    dialect === 'checkmust' ? PRESET : 'export default {};',
  );
  write(`suite-${dialect}/shop.js`, `export { test } from 'vitest';${SHOP}`);
  for (let file = 0; file < 200; file++)
    write(`suite-${dialect}/${file}.test.js`, testFile(50, dialect));
}
const suite = await race(
  { checkmust: () => vitest('suite-checkmust'), expect: () => vitest('suite-expect') },
  { rounds: 3, warmUp: 0 },
);
table('A whole Vitest run of 200 files with 50 assertions each', 'ms', suite, 'expect');
goal('no slower', suite.checkmust <= suite.expect);
