import { contains, must } from 'checkmust';
import { describe, test } from 'vitest';
import { project, toolchains } from './harness/project.js';

describe.each(toolchains([{}], [{ tools: { vitest: '5' } }]))('$title', (toolchain) => {
  test('checks in Vue and Svelte scripts show their own text and line', async () => {
    const { code, output } = await (await project('components', toolchain)).run('vitest run');
    must(
      contains(
        output,
        `check 0.0.0 failed: Vue (src/Badge.vue:9:1)

  ends in </script>

  check(props.count < 10)
              │     │
              11    false`,
      ),
      output,
    );
    must(contains(output, 'check 0.0.1 failed: Vue (src/Badge.vue:12:3)'), output);
    must(
      contains(
        output,
        `check 0.0.0 failed: Svelte (src/Badge.svelte:8:6)

  check(count < 10)
        │     │
        11    false`,
      ),
      output,
    );
    must(contains(output, 'check 0.0.1 failed: Svelte (src/Badge.svelte:9:6)'), output);
    must(contains(output, '<b>11 of 10</b>'), output);
    must(contains(output, '<b>11</b>'), output);
    must(code === 1);
  });
});
