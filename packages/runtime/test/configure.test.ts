import { afterEach, describe, expect, test, vi } from 'vitest';
import { check, CheckError, configure, format, must } from '../src/index.js';
import { failures } from './reports.js';

afterEach(() => vi.unstubAllEnvs());

function thrownBy(fn) {
  try {
    fn();
  } catch (error) {
    return error;
  }
  throw new Error('nothing was thrown');
}

const report = () => thrownBy(() => must(false, 'no')).message;

test.each([
  [
    undefined,
    'configure takes its options as { onFailure, style, color, width, verbose, limits, causes, redact }, but got undefined.',
  ],
  [
    { colour: true },
    "configure has no option 'colour'. Use { onFailure, style, color, width, verbose, limits, causes, redact }.",
  ],
  [
    { style: 'fancy' },
    "configure: style must be 'diagram', 'list', 'line', 'plain' or 'json', but is 'fancy'.",
  ],
  [{ onFailure: 'log' }, "configure: onFailure must be a function, but is 'log'."],
  [{ width: 0 }, 'configure: width must be a positive whole number, or Infinity, but is 0.'],
  [
    { limits: { depth: 1.5 } },
    'configure({ limits }): depth must be a positive whole number, or Infinity, but is 1.5.',
  ],
  [
    { limits: { rows: 1 } },
    "configure({ limits }) has no option 'rows'. Use { depth, items, length, lines, differences, failures }.",
  ],
  [{ redact: ['pin'] }, "configure: redact must be a RegExp, a function or false, but is ['pin']."],
])('%o is refused', (options, message) => {
  expect(thrownBy(() => configure(options))).toMatchObject({
    message: `checkmust: ${message}`,
    code: 'ERR_CHECKMUST_USAGE',
  });
});

test('each undo takes back its own call, in any order and only once', () => {
  const before = report();
  const undoJson = configure({ style: 'json' });
  const undoPlain = configure({ style: 'plain' });
  undoJson();
  undoJson();
  expect(report()).toBe('no');
  undoPlain();
  expect(report()).toBe(before);
});

test('a scope keeps its options across await, and to itself', async () => {
  const later = async () => (await null, report());
  const [inside, outside] = await Promise.all([configure({ style: 'plain' }, later), later()]);
  expect(inside).toBe('no');
  expect(outside).toBe(report());
});

test('limits cut a value, and CHECKMUST_VERBOSE raises them', async () => {
  const shown = async () =>
    (await failures('check(!list);', { list: Array(20).fill(0) }))[0].values[0].shown;
  expect(await configure({ limits: { items: 2, depth: undefined } }, shown)).toBe(
    '[0, 0, … 18 more]',
  );
  vi.stubEnv('CHECKMUST_VERBOSE', '1');
  expect(await shown()).toBe(`[${Array(20).fill(0).join(', ')}]`);
});

test('a redact function that throws shows nothing, and loses no failure', async () => {
  const redact = () => {
    throw new Error('no');
  };
  const found = await configure({ redact }, () => failures('check(pin < 0);', { pin: 1234 }));
  expect(found).toHaveLength(1);
  expect(format(found[0])).not.toContain('1234');
});

describe('onFailure', () => {
  test('gets each failed check, and the program carries on', () => {
    const seen = [];
    const results = configure({ onFailure: (failure) => seen.push(failure.message) }, () => [
      check(false, 'a'),
      check(true, 'b'),
      check(0, 'c'),
    ]);
    expect(results).toEqual([false, true, false]);
    expect(seen).toEqual(['a', 'c']);
  });

  test('does not keep must from throwing', () => {
    const onFailure = vi.fn();
    expect(() => configure({ onFailure }, () => must(false))).toThrow(CheckError);
    expect(onFailure).not.toHaveBeenCalled();
  });

  test('that throws does not hide the failure', () => {
    const cause = new Error('the tracker is down');
    const onFailure = () => {
      throw cause;
    };
    const error = thrownBy(() => configure({ onFailure }, () => check(false, 'lost?')));
    expect(error).toBeInstanceOf(CheckError);
    expect(error.failure.message).toBe('lost?');
    expect(error.cause).toBe(cause);
  });

  test('is not called again for a check that fails inside it', () => {
    const onFailure = vi.fn(() => check(false, 'inner'));
    const error = thrownBy(() => configure({ onFailure }, () => check(false, 'outer')));
    expect([error.failure.message, error.cause.failure.message]).toEqual(['outer', 'inner']);
    expect(onFailure).toHaveBeenCalledOnce();
  });
});
