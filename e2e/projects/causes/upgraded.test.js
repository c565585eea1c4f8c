// @vitest-environment jsdom
// Tests that know nothing of checkmust. Every one fails, and holds the fact that decided.
import nodeAssert from 'node:assert';
import { createServer } from 'node:http';
import { request as playwright } from '@playwright/test';
import { screen } from '@testing-library/dom';
import '@testing-library/jest-dom/vitest';
import axios from 'axios';
import sinon from 'sinon';
import request from 'supertest';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { createApp, parsePort, readPort, slug } from './shop.js';

const app = createApp();
let baseURL;
beforeAll(async () => void (baseURL = await app.listen({ host: '127.0.0.1', port: 0 })));
afterAll(() => app.close());

async function serve(handler) {
  const server = createServer(handler);
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

test('a mock is called too often', () => {
  const save = vi.fn();
  for (const id of [1, 2]) save({ id, password: 'hunter2' }, 'draft');
  expect(save).toHaveBeenCalledTimes(1);
});

test('Vitest lists the calls itself', () => {
  const save = vi.fn();
  save('draft');
  expect(save).not.toHaveBeenCalled();
});

test("Sinon's spy", () => {
  const save = sinon.spy();
  for (const name of ['Ada', 'Kim']) save(name);
  expect(save.calledOnce).toBe(true);
});

test('a handler swallows an assertion', async () => {
  const shop = createApp();
  shop.setErrorHandler((_error, _request, reply) => reply.code(500).send());
  shop.get('/search', async ({ query }) => expect(query.page).toBe('2'));
  const { statusCode } = await shop.inject('/search?page=1');
  expect(statusCode).toBe(200);
});

test('a mock swallows an assertion, and the test times out', { timeout: 50 }, async () => {
  await new Promise((resolve) => {
    const listener = vi.fn((event) => {
      expect(event.type).toBe('saved');
      resolve();
    });
    Promise.resolve({ type: 'failed' })
      .then(listener)
      .catch(() => {});
  });
});

test('assertions that were meant to be caught', async () => {
  let tries = 0;
  await vi.waitFor(() => expect(++tries).toBe(2), { interval: 1 });
  expect(() => expect(tries).toBe(0)).toThrow();
  expect(tries).toBe(3);
});

test('fetch', async () => {
  const res = await fetch(`${baseURL}/orders`);
  onTestFinished(async () => console.log(`the hook read ${await res.text()}`));
  expect(res.status).toBe(200);
});

test('a body without an end', async () => {
  const url = await serve((_, res) => res.writeHead(503).write('starting, token=hunter2 …'));
  const res = await fetch(url);
  expect(res.ok).toBe(true);
});

test("Playwright's response", async () => {
  const client = await playwright.newContext({ baseURL });
  onTestFinished(() => client.dispose());
  const res = await client.post('/users', { data: {} });
  expect(res.status()).toBe(201);
});

test('supertest', async () => {
  const user = { email: 'ada.example.com' };
  const res = await request(baseURL).post('/users').send(user);
  expect(res.status).toBe(201);
});

test('axios ends the test', async () => {
  await axios.get(`${baseURL}/orders`, { proxy: false, adapter: 'http' });
});

test('a function returns', () => {
  expect(() => parsePort('80x')).toThrow();
});

test('a function returns a promise', () => {
  expect(() => Promise.resolve(80)).toThrow();
});

test('an error of another class', () => {
  const config = {};
  expect(() => readPort(config)).toThrow(RangeError);
});

test('doesNotThrow', () => {
  const config = {};
  nodeAssert.doesNotThrow(() => readPort(config));
});

test('a rejection with another message', async () => {
  await expect(Promise.resolve({}).then(readPort)).rejects.toThrow('no port');
});

test('an error with properties', () => {
  throw Object.assign(new Error('insert failed'), { code: '23505', detail: 'Key (id)=(7) exists' });
});

test('a text is not in the document', () => {
  document.body.innerHTML = '<h1>Profile</h1><p role="status">Saving…</p><button>Close</button>';
  expect(screen.queryByText('Saved')).toBeInTheDocument();
});

test('no text is near', () => {
  document.body.innerHTML = '<h1>Error</h1><p>Try again</p>';
  expect(screen.queryByRole('button', { name: 'Pay' })).toBeInTheDocument();
});

test('expect.assert', () => {
  const [got, want] = [2, 3];
  expect.assert(got === want);
});

test('a declaration in the code frame', () => {
  const got = slug('A New Day');
  expect(got).toBe('a-new-day');
});

test('a declaration above the code frame', () => {
  const got = slug('A New Day');
  expect(got).toBeTypeOf('string');
  expect(got).not.toBe('');
  expect(got).toBe('a-new-day');
});

test('a long declaration', () => {
  const step = 2;
  const total = [1, 2].reduce((sum, n) => {
    const doubled = n * step;
    const halved = doubled / 2;
    const rounded = Math.round(halved);
    const positive = Math.abs(rounded);
    const next = sum + positive;
    return next;
  });
  expect(total).toBe(6);
});

test('two large objects', () => {
  const wide = Object.fromEntries([...'abcdefghijklmnop'].map((key) => [key.repeat(5), 1]));
  const [a, b] = [1, 2].map((id) => ({ ...wide, id }));
  expect(a === b).toBe(true);
});

test('a good diff', () => {
  const rows = Array.from({ length: 12 }, (_, id) => ({ id, name: `product ${id}` }));
  const summarize = (list) => ({ count: list.length });
  expect(summarize(rows)).toEqual({ count: 11 });
});

const isPort = (text) => parsePort(text) > 0;

test.each(['80x', '443x'])('%s is no port', (text) => {
  expect(isPort(text)).toBe(false);
});
