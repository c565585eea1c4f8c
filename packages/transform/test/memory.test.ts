import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { HOST_NAMES, HOSTS, load } from './hosts.js';

setFlagsFromString('--expose-gc');
const gc = runInNewContext('gc');

test.each(HOST_NAMES)('%s: a check keeps nothing alive, also when it throws', async (host) => {
  const source = `import { must, equal } from 'checkmust';
    const weak = () => new WeakRef({});
    export async function survivors(pause) {
      const refs = [weak(), weak(), weak(), weak()];
      must(refs[0].deref() !== undefined);
      must(equal(refs[1].deref(), {}));
      must([refs[2].deref()].every((item) => item));
      try { must(refs[3].deref().missing.n); } catch {}
      await pause();
      return refs.map((ref) => ref.deref());
    }`;
  const pause = async () => {
    await setImmediate();
    gc();
  };
  expect(await load(HOSTS[host](source)).survivors(pause)).toEqual([
    undefined,
    undefined,
    undefined,
    undefined,
  ]);
});

test.each(HOST_NAMES)(
  '%s: a function with a check holds no variable for the report',
  async (host) => {
    const source = `import { must } from 'checkmust';
    export function make() {
      const big = { rows: [1, 2, 3] };
      const count = big.rows.length;
      return [new WeakRef(big), () => must(count > 0)];
    }`;
    const [ref, verify] = load(HOSTS[host](source)).make();
    await setImmediate();
    gc();
    verify();
    expect(ref.deref()).toBeUndefined();
  },
);
