const { setTimeout: sleep } = require('node:timers/promises');
const { must } = require('checkmust');
const { failEachPathOnce } = require('checkmust/kit');

const it = globalThis.it ?? require('node:test').it;

it("counts none of the runner's frames as part of a path", async () => {
  const fault = failEachPathOnce();
  const save = async () => {
    fault();
    await sleep(1);
    fault();
  };
  for (let tries = 0; tries < 10; tries++) {
    try {
      await save();
    } catch {
      await sleep(1);
    }
  }
  must(fault.count === 2);
});
