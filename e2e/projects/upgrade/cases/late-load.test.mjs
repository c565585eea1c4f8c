import { afterEach, expect, it, vi } from 'vitest';
import loadedParts from './loaded.js';

vi.mock('node:fs');

const cart = { items: ['pen'] };
afterEach(() => {
  vi.useRealTimers();
  cart.items = ['cleaned up'];
});

it('catches an assertion, and has loaded only the notes', () => {
  expect(() => expect(cart.items.length).toBe(2)).toThrow();
  expect(loadedParts()).toBe(1);
});

it('fails: with the file system mocked', () => {
  cart.items = ['ink'];
  vi.useFakeTimers();
  vi.resetModules();
  expect(cart.items.length).toBe(2);
});

it('has loaded the reports by now', () => {
  expect(loadedParts()).toBe(4);
});

it('fails: later, before its hooks', async () => {
  cart.items = ['nib'];
  await null;
  expect(cart.items.length).toBe(2);
});
