// What the adapters for Jest, Mocha and node:test have to do besides the conformance cases.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { must } from 'checkmust';
import { test } from 'vitest';
import type { Project } from './project.js';

/** Names with characters that a URL, a glob or a regular expression gives a meaning to. */
const FOLDERS = ['p#b', 'p~d [e] (100%)'];

const CALLER = `import { test } from './runner.js';
import { checkPositive } from './support.js';

test('a helper fails', () => {
  checkPositive(-5);
});
`;

/** `command` runs one file, in the folder that has it. `files` are what it needs in that folder. */
export function adapterTests(
  open: () => Promise<Project>,
  command: (file: string) => string,
  files: string[] = [],
) {
  test.each(FOLDERS)('a project in the folder %s gets its "called from" line', async (folder) => {
    const app = await open();
    app.write(`odd/${folder}/caller.test.js`, CALLER);
    for (const file of ['runner.js', 'support.js', ...files]) {
      cpSync(join(app.dir, file), join(app.dir, 'odd', folder, file));
    }
    const { output } = await app.run(`cd "odd/${folder}" && ${command('caller.test.js')}`);
    must(output.includes('called from caller.test.js:5:'), output);
  });
}
