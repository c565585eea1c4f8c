import { check, must, unreachable } from 'checkmust';
import { describe, test } from 'vitest';

const none: number[] = [];
const on = none.length === 0;

test('empty loop', () => {
  check(on);
  for (const item of none) check(item > 0);
});

test('silent callback', () => {
  new EventTarget().addEventListener('ready', () => must(on));
});

test.each([1, 2])('no row reaches it %i', (row) => {
  if (row > 2) check(on);
});

test.each([1, 2])('a later row reaches it %i', (row) => {
  if (row === 2) check(on);
});

describe.each([1, 2])('suite %i', (row) => {
  test('a later suite reaches it', () => {
    if (row === 2) check(on);
  });
});

test('the other branch checked', () => {
  if (on) check(on);
  else check(!on);
});

test('guards that should not run', () => {
  check(on);
  if (!on) unreachable();
  if (!on) must(false);
});

test.skip('skipped', () => {
  check(on);
});

test('skips itself', ({ skip }) => {
  skip();
  check(on);
});
