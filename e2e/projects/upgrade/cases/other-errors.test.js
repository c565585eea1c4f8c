// Jest, Mocha and node:test run these. Each fails, and holds the fact that decided.
const assert = require('node:assert');
const { createServer } = require('node:http');
const axios = require('axios');

const isNodeTest = !globalThis.it;
if (isNodeTest) Object.assign(globalThis, require('node:test'));

let server, lastResponse;
async function serve() {
  server = createServer((_, res) => res.writeHead(500).end('no such table: orders'));
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return `http://127.0.0.1:${server.address().port}/orders`;
}

afterEach(async () => {
  if (lastResponse) process.stdout.write(`the hook read ${await lastResponse.text()}\n`);
  server?.close().closeAllConnections();
  server = lastResponse = undefined;
});

it('fetch', async () => {
  const res = await fetch(await serve());
  lastResponse = res;
  assert.strictEqual(res.status, 200);
});

it('axios', async () => {
  await axios.get(await serve(), { proxy: false });
});

it('properties', () => {
  throw Object.assign(new Error('insert failed'), { code: '23505', token: 'hunter2' });
});

function hang() {
  const listener = (event) => assert.strictEqual(event.type, 'saved', 'the wrong event');
  return new Promise((resolve) => Promise.resolve({}).then(listener).then(resolve, Object));
}
// Nothing else would keep node:test's process alive.
const hangForAWhile = () => Promise.race([hang(), new Promise((end) => setTimeout(end, 500))]);

if (isNodeTest) it('timeout', { timeout: 50 }, hangForAWhile);
else it('timeout', hangForAWhile, 50)?.timeout(50);

if (globalThis.expect) {
  it('calls', () => {
    const save = jest.fn();
    for (const name of ['Ada', 'Kim']) save(name);
    expect(save).toHaveBeenCalledTimes(1);
  });

  it('returns', () => {
    expect(() => {
      parseInt('80x');
    }).toThrow();
  });

  const load = async (config) => config.server.port;
  it('rejects', async () => {
    await expect(load({})).resolves.toBe(80);
  });
}
