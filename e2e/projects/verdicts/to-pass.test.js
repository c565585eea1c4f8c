import { expect } from '@playwright/test';
import { check, knownIssue } from 'checkmust';

it('passes: toPass', async () => {
  let tries = 0;
  await expect(() => check(++tries > 2)).toPass({ intervals: [1] });
});

it('passes: knownIssue around toPass', () =>
  knownIssue('never', () =>
    expect(() => check(process.pid < 0)).toPass({ intervals: [1], timeout: 500 }),
  ));

it('fails: toPass', () =>
  expect(() => check(process.pid < -1)).toPass({ intervals: [1], timeout: 500 }));
