/* eslint no-empty-pattern: off -- Vitest demands a pattern, even of a fixture that needs nothing. */
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { check } from 'checkmust';
import { setEnv } from 'checkmust/kit';
import { test as base, expect, TestRunner } from 'vitest';

let test = base.extend<{ stage: void; url: string; broken: void }>({
  stage: [
    async ({}, use) => {
      setEnv({ STAGE: 'set' });
      await use();
    },
    { scope: 'worker', auto: true },
  ],
  url: [
    async ({}, use) => {
      const server = createServer((request, response) => {
        check(request.url === '/good');
        response.end();
      });
      await once(server.listen(0, '127.0.0.1'), 'listening');
      setEnv({ SERVER: 'set' });
      check(server.listening);
      await use(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
      server.close();
    },
    { scope: 'file' },
  ],
  broken: [
    async ({}, use) => {
      check(Math.PI < 3, 'stops the set-up');
      console.log('carried on', 'regardless');
      await use();
    },
    { scope: 'file' },
  ],
});

// Since Vitest 4.1, a fixture may be defined by name, and one that is redefined keeps its scope.
const names = ['STAGE', 'SERVER'];
if (TestRunner) {
  names.push('NAMED', 'REDEFINED');
  test = test
    .extend('named', { scope: 'file', auto: true }, async () => {
      await Promise.resolve();
      setEnv({ NAMED: 'set' });
    })
    .extend('redefined', { scope: 'file', auto: true }, () => {})
    .extend('redefined', () => void setEnv({ REDEFINED: 'set' }));
}

test('is the first to ask', async ({ url }) => {
  // The fixture's check is not among them, and the server's is.
  expect.assertions(1);
  await fetch(`${url}/good`);
});

test('finds the variables still set', () => {
  for (const name of names) check(process.env[name] === 'set', name);
});

test('calls the server badly', async ({ url }) => {
  await fetch(`${url}/bad`);
});

test('asks for a fixture whose check fails', ({ broken }) => broken);
