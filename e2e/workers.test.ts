// Vitest inside Cloudflare's runtime, which has no `AsyncLocalStorage.enterWith` and none of our files.
import { check, equal } from 'checkmust';
import { describe, test } from 'vitest';
import { project, toolchains } from './harness/project.js';
import { byTitle, readJestJson } from './harness/results.js';

/** Or Miniflare would ask Cloudflare for the properties of a request. */
const OFFLINE = { CLOUDFLARE_CF_FETCH_ENABLED: 'false' };

describe.each(toolchains([], [{}]))('Cloudflare Workers: $title', (toolchain) => {
  test('tests run, checks are soft, and failures have their causes', async () => {
    const app = await project('workers', toolchain);
    const { output } = await app.run('vitest run --reporter json --outputFile out.json', OFFLINE);
    const tests = byTitle(readJestJson(app.read('out.json')));
    const statuses = Object.values(tests).map(({ status }) => status);
    check(equal(statuses.toSorted(), ['failed', 'failed', 'passed']), output);
    const { text } = tests['fails softly'];
    check(/=== 201[^]*error: 'no email'[^]*fails softly › later[^]*=== 202/.test(text), text);
    check(tests['fails an expect'].text.includes("user.roles is ['editor']"), output);
  });
});
