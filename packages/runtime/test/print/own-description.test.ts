// An instance that would print as empty, or as its internals, through its own toJSON or toString.
import { causes, configure, difference, must } from 'checkmust';
import { test, vi } from 'vitest';
import { show } from '../../src/print/printer.js';

const showCauses = (value) => configure({ causes }, () => show(value));
const instanceWith = (methods, properties = {}) => {
  class Money {}
  Object.assign(Money.prototype, methods);
  return Object.assign(new Money(), properties);
};
const fail = () => {
  throw new Error('no');
};

test.each([
  ["Money('5 EUR')", { toString: () => '5 EUR' }],
  ['Money { cents: 5 }', { toJSON: () => ({ cents: 5 }), toString: () => '5' }],
  ["Money('5')", { toJSON: fail, toString: () => '5' }],
  ["Money('5')", { toString: () => '5' }, { _digits: [5], $scale: 0 }],
  ['Money { cents: 5 }', { toString: () => 'five' }, { cents: 5 }],
  ['Money { _n: 5 }', { toString: () => '[object Money]' }, { _n: 5 }],
  ['Money {}', { toJSON: async () => fail(), toString: fail }],
  [
    'Money {}',
    {
      toJSON() {
        return this;
      },
    },
  ],
  ['Money { password: [redacted] }', { toJSON: () => ({ password: 'hunter2' }) }],
  ["Money('ada:[redacted]')", { toString: () => 'ada:hunter2' }, { _password: 'hunter2' }],
])('%#: %s', (text, methods, properties) => {
  must(showCauses(instanceWith(methods, properties)) === text);
});

test('neither a getter nor a spy is called', () => {
  const spy = vi.fn(() => '5');
  const withGetter = instanceWith({});
  Object.defineProperty(Object.getPrototypeOf(withGetter), 'toJSON', { get: spy });
  must(showCauses([withGetter, instanceWith({ toString: spy })]) === '[Money {}, Money {}]');
  must(spy.mock.calls.length === 0);
});

test('descriptions that lead to new objects end', () => {
  const endless = () => instanceWith({ toJSON: endless });
  must(showCauses(endless()).length < 100);
});

test('a description that never returns is stopped, and not asked for again', () => {
  let calls = 0;
  const stuck = instanceWith({
    toString() {
      for (calls++; ;);
    },
  });
  must(showCauses([stuck, Object.create(Object.getPrototypeOf(stuck))]) === '[Money {}, Money {}]');
  must(calls === 1);
});

test('a report without causes, and difference, ask for no description', () => {
  const make = () => instanceWith({ toString: () => '5 EUR', equals: () => false });
  must(show(make()) === 'Money {}');
  must(!configure({ causes }, () => difference(make(), make())).includes('EUR'));
});

test("a user's class Document prints as its data", () => {
  class Document {
    title = 'Notes';
  }
  must(show(new Document()) === "Document { title: 'Notes' }");
});
