// @vitest-environment jsdom
import { fc, test } from '@fast-check/vitest';
import { waitFor } from '@testing-library/dom';
import { check, collect, knownIssue, must } from 'checkmust';
import { vi } from 'vitest';
import waitForExpect from 'wait-for-expect';

const PATIENT = { interval: 1, timeout: 60_000 };
const HASTY = { interval: 1, timeout: 20 };

it('passes: waitFor', async () => {
  let tries = 0;
  await waitFor(() => check(++tries > 2), PATIENT);
});

it('passes: vi.waitFor, by name', async () => {
  let tries = 0;
  async function ready() {
    check(++tries > 2);
    check(tries > 3);
  }
  await vi.waitFor(ready, PATIENT);
});

it('passes: expect.poll', async () => {
  let tries = 0;
  await expect.poll(() => check(++tries > 2), PATIENT).toBe(true);
});

it('passes: wait-for-expect', async () => {
  let tries = 0;
  await waitForExpect(() => check(++tries > 2), 60_000, 1);
});

it('passes: knownIssue and collect around helpers that give up', async () => {
  await knownIssue('never', async () => {
    await waitFor(() => {
      check(document.title === 'a');
      check(document.title.length === 1, 'is not reached, and that is no cause for a warning');
    }, HASTY);
  });
  await knownIssue('never', async () => {
    await expect.poll(() => check(document.title === 'b'), HASTY).toBe(true);
  });
  const failures = collect(() => fc.assert(fc.property(fc.nat(), (n) => check(n < 0))));
  must(failures.length === 1);
});

it('fails: waitFor', () => waitFor(() => check(document.title === 'c'), HASTY));
it('fails: vi.waitFor', () => vi.waitFor(() => check(document.title === 'd'), HASTY));
it('fails: vi.waitUntil', () => vi.waitUntil(() => check(document.title === 'e'), HASTY));
it('fails: expect.poll', async () => {
  await expect.poll(() => check(document.title === 'f'), HASTY).toBe(true);
});

it('fails: asyncProperty', async () => {
  const property = fc.asyncProperty(fc.nat(), async (n) => {
    check(n < 10);
  });
  await fc.assert(property, { seed: 1 });
});

test.prop([fc.nat()], { seed: 1 })('fails: test.prop', (n) => {
  check(n < 20);
});
