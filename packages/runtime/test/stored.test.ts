// stored/ holds code as released transforms compiled it. Never compile it again: it has to keep
// working as it is. The wording of the reports may improve, but no value may be lost.
import { transformSync } from 'esbuild';
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { load } from '../../transform/test/hosts.js';
import { collect, format } from '../src/index.js';

const folder = new URL('stored/', import.meta.url);

test.each(readdirSync(folder))('%s still gives its reports', async (name) => {
  const { code } = transformSync(readFileSync(new URL(name, folder), 'utf8'), { format: 'cjs' });
  const logged = [];
  const failures = await collect(() => load(code).run((text) => logged.push(text)));
  const reports = [...failures.map((failure) => format(failure)), ...logged];
  await expect(`${reports.join('\n\n')}\n`).toMatchFileSnapshot(`stored-reports/${name}`);
});
