import { afterEach, expect, test, vi } from 'vitest';

const user = { roles: ['editor'] };
const hasLoadedReports = () =>
  performance.getEntriesByType('resource').some(({ name }) => name.includes('test-profile'));

afterEach(() => void vi.useRealTimers());

test('catches an assertion, and has loaded no reports', () => {
  expect(() => expect(user.roles.length).toBe(2)).toThrow();
  expect(hasLoadedReports()).toBe(false);
});

test('fails under fake timers', () => {
  vi.useFakeTimers();
  expect(user.roles.includes('root')).toBe(true);
});

test('has loaded them by now', () => {
  expect(hasLoadedReports()).toBe(true);
});
