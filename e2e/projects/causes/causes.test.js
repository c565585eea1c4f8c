// Every test here fails, with a cause that its condition does not show.
import { spawnSync } from 'node:child_process';
import axios from 'axios';
import { check, contains, equal, must, throws } from 'checkmust';
import dayjs from 'dayjs';
import Decimal from 'decimal.js';
import { execa } from 'execa';
import { JSDOM } from 'jsdom';
import { DateTime } from 'luxon';
import request from 'supertest';
import { afterAll, beforeAll, test } from 'vitest';
import { z } from 'zod';
import { z as z3 } from 'zod3';
import { charge, createApp, importRows, lex, loadUser, parsePort, slug } from './shop.js';

const app = createApp();
let baseURL;
beforeAll(async () => void (baseURL = await app.listen({ host: '127.0.0.1', port: 0 })));
afterAll(() => app.close());

test('a result', () => {
  const result = charge(250);
  check(result.ok);
});

test('a destructured result', () => {
  const { ok, error } = charge(250);
  if (check(ok)) check(error === undefined);
});

test('a large result', () => {
  const rows = [{ sku: 'A1' }, { name: 'Tea' }];
  const report = importRows(rows);
  check(report.imported === 2);
});

test('spawnSync', () => {
  const proc = spawnSync('node', ['cli.js']);
  check(proc.status === 0);
});

test('output in a Buffer', () => {
  const { stdout } = spawnSync('node', ['cli.js']);
  check(stdout.includes('done'));
});

test('execa', async () => {
  const proc = await execa('node', ['cli.js'], { reject: false });
  check(proc.exitCode === 0);
});

test('supertest', async () => {
  const user = { email: 'ada.example.com' };
  const res = await request(baseURL).post('/users').send(user);
  check(res.status === 201);
});

test('a body that lacks a part', async () => {
  const res = await request(baseURL).get('/orders');
  check(res.body.items.length === 2);
});

test('axios', async () => {
  const res = await axios.get('/orders', { baseURL, proxy: false, validateStatus: null });
  check(res.status === 200);
});

test('inject', async () => {
  const res = await app.inject({ method: 'POST', url: '/users', body: {} });
  check(res.statusCode === 201);
});

test('fetch', async () => {
  const res = await fetch(`${baseURL}/orders`);
  check(res.ok);
  must(contains(await res.text(), 'no such table'), 'the report leaves the body unread');
});

test('Zod 4', () => {
  const schema = z.object({ age: z.number().min(18), address: z.object({ zip: z.string() }) });
  const parsed = schema.safeParse({ age: 17, address: {} });
  check(parsed.success);
});

test('Zod 3', () => {
  const input = { age: '17' };
  check(z3.object({ age: z3.number() }).safeParse(input).success);
});

test('a flag', () => {
  const user = loadUser('ada');
  const isAdmin = user.roles.includes('root');
  check(isAdmin);
});

test('a sum', () => {
  const [price, quantity, discount] = [40, 3, 0.1];
  const total = price * quantity - discount;
  check(total === 108);
});

test('a callback', () => {
  const input = ['80', 'x'].join('');
  check(throws(() => parsePort(input)));
});

test('find', () => {
  const users = ['Ada', 'grace'].map(loadUser);
  must(users.find((user) => user.name === 'Grace'));
});

test('filter', () => {
  const least = 18;
  const people = [17, 18, 40].map((age, id) => ({ id, age, city: 'Oslo' }));
  check(people.filter(({ age }) => age > least).length === 2);
});

test('Decimal', () => {
  const price = new Decimal(7).div(2);
  check(price.gt(4));
});

test('Decimals in order', () => {
  const [a, b] = [new Decimal('10.1'), new Decimal('9.99')];
  check(a > b);
});

test('Day.js', () => {
  const [due, now] = [dayjs('2026-01-31T00:00Z'), dayjs('2026-02-01T00:00Z')];
  check(due.isAfter(now));
});

test('Luxon', () => {
  const [due, now] = [0, 86_400_000].map((ms) => DateTime.fromMillis(ms, { zone: 'utc' }));
  check(due.hasSame(now, 'day'));
});

test('classList', () => {
  const button = JSDOM.fragment('<button class="btn primary">Save</button>').firstChild;
  check(button.classList.contains('active'));
});

test('two objects', () => {
  const [got, want] = [{ id: 1 }, { id: 2 }];
  must(got === want);
});

test('two large objects', () => {
  const [got, want] = ['Ada', 'Kim'].map((name) => ({ id: 7, tags: ['a', 'b', 'c'], name }));
  check(equal(got, want));
});

test('another alphabet', () => {
  const greeting = 'Привет, мир';
  check(greeting === 'Hello, world');
});

test('a lexer', () => {
  check(equal(lex('+'), { token: 'minus', at: 0 }));
});

test('a secret', () => {
  const user = loadUser('ada');
  check((user.password.length > 8 && user.password.endsWith('!')) || user.password === 'x');
});

test.each([{ title: 'A New Day', locale: 'en', want: 'a-new-day' }])(
  'a row',
  ({ title, locale, want }) => {
    const got = slug(title, locale);
    check(got.length === want.length && !got.includes(' '));
  },
);

function mustAccept(amount, currency) {
  must(charge(amount, currency).ok);
}

test('a helper', () => {
  mustAccept(101, 'EUR');
});
