// What the variables around a check must not bring into its report.
import { generateKeyPairSync } from 'node:crypto';
import { check } from 'checkmust';
import { test } from 'vitest';
import { configure } from '../../src/index.js';
import { causesOf, reportsWithCauses } from './with-causes.js';

const { privateKey, publicKey } = generateKeyPairSync('ed25519', {
  privateKeyEncoding: { type: 'pkcs8', format: 'pem' },
  publicKeyEncoding: { type: 'spki', format: 'pem' },
});
const start = privateKey.split('\n')[1].slice(0, 30);
const given = { no: () => false, pem: () => privateKey, Buffer };

test.each([
  'const key = pem(), signed = no(key); check(signed)',
  'const key = Buffer.from(pem()), signed = no(key); check(signed)',
  'const tls = { key: pem() }; check(no(tls))',
  'for (const key of [pem()]) check(no())',
])('a private key is masked under any name: %s', async (code) => {
  const masked = String(await reportsWithCauses(code, given));
  check(masked.includes('[redacted]') && !masked.includes(start), masked);
  const shown = String(await configure({ redact: false }, () => reportsWithCauses(code, given)));
  check(shown.includes(start), shown);
});

test('the encoded lines of a public key are left out', async () => {
  const causes = await causesOf('const key = read(), ok = no(key); check(ok)', {
    ...given,
    read: () => publicKey,
  });
  check(
    causes ===
      'const ok = no(key)\n  key is:\n    -----BEGIN PUBLIC KEY-----\n    …\n    -----END PUBLIC KEY-----',
  );
});

test('a large response that a declaration reads is told by its body and request', async () => {
  const headers = Object.fromEntries(Array.from('abcdefghijklmnop', (key) => [key, key.repeat(9)]));
  const get = () => ({ status: 404, headers, body: 'no such page', method: 'get', url: '/a' });
  const causes = await causesOf('const res = get(), ok = no(res); check(ok)', { ...given, get });
  check(
    causes === "const ok = no(res)\n  res.body is 'no such page'\n  res answers GET /a with 404",
  );
});

test('a setting whose name ends in Error is no trouble, and a flag is', async () => {
  const run = () => ({ ok: false, log: 'x'.repeat(300), exitOnError: true, hasError: true });
  check((await causesOf('check(run().ok)', { run })) === 'run().hasError is true');
});

test('a declaration is not cut in the middle of a long callback', async () => {
  const code = `const ok = no(() => {\n${'  no();\n'.repeat(8)}});\ncheck(ok)`;
  check((await causesOf(code, given)) === 'ok is declared on line 1');
});
