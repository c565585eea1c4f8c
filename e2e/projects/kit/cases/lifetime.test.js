const { writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { setTimeout: sleep } = require('node:timers/promises');
const { check, each, must } = require('checkmust');
const kit = require('checkmust/kit');

const it = globalThis.it ?? require('node:test').it;
const site = kit.fixture('site');
const clock = { now: 1 };
const [{ write }, { log }, { stdin }] = [process.stdout, console, process];
const dirs = {};
let fault;

function changeEverything(name) {
  dirs[name] = kit.tempDir({ from: site }).path;
  kit.patch(clock, 'now', 2);
  kit.setEnv({ KIT_MODE: name });
  fault = kit.failEachPathOnce();
  return kit.captureStdio({ stdin: name });
}

it('passes', async () => {
  const io = changeEverything('passed');
  console.log('one');
  // Long enough for a reporter to write, which must not be captured.
  await sleep(50);
  process.stdout.write('two');
  check(io.stdout === 'one\ntwo' && io.stderr === '');
  check(kit.golden('Hello\n', '../fixtures/site/index.txt'));
});

it('fails softly', () => {
  changeEverything('soft');
  console.error('last words');
  check(false);
});

it('throws in a row', () => {
  changeEverything('thrown');
  each([{ name: 'broken' }], (row) => row.missing.length);
});

it('finds everything undone', async () => {
  await sleep(1);
  must(clock.now === 1 && !('KIT_MODE' in process.env));
  must(process.stdout.write === write && console.log === log && process.stdin === stdin);
  fault();
  writeFileSync(join(__dirname, '..', 'dirs.json'), JSON.stringify(dirs));
});
