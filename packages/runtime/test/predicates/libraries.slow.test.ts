// The values of real libraries: when two are equal, where they differ, and how one prints.
import { Temporal } from '@js-temporal/polyfill';
import { computed, reactive, readonly, ref } from '@vue/reactivity';
import Big from 'big.js';
import { contains, difference, empty, equal, like, must, near, throws } from 'checkmust';
import dayjs from 'dayjs';
import Decimal from 'decimal.js';
import { Window } from 'happy-dom';
import { createDraft, enableMapSet } from 'immer';
import * as Immutable from 'immutable';
import { JSDOM } from 'jsdom';
import { DateTime } from 'luxon';
import { makeAutoObservable, observable } from 'mobx';
import moment from 'moment';
import mongoose from 'mongoose';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { Temporal as OtherTemporal } from 'temporal-polyfill';
import { describe, expect, test } from 'vitest';
import { mock, mockDeep, stub } from 'vitest-mock-extended';
import * as zod3 from 'zod/v3';
import * as zod4 from 'zod/v4';
import { show } from '../../src/print/printer.js';
import { partsOf } from '../../src/value/view.js';
import { failures, reports } from '../reports.js';

enableMapSet();
const jsdom = new JSDOM().window;
const happy = new Window();
const Point = Immutable.Record({ x: 0, tags: [] }, 'Point');
const ID = '0'.repeat(24);
const User = mongoose.model(
  'User',
  new mongoose.Schema({
    name: String,
    address: { zip: Number },
    pets: [new mongoose.Schema({ age: Number }, { _id: false })],
    scores: { type: Map, of: Number },
  }),
);

class Row {
  n;
  constructor(n) {
    this.n = n;
    makeAutoObservable(this);
  }
  get double() {
    return this.n * 2;
  }
}

function element({ document }, html) {
  const holder = document.createElement('div');
  holder.innerHTML = html;
  return holder.firstChild;
}

const tooSmall = (z, n) =>
  z.object({ age: z.number().min(n, 'young') }).safeParse({ age: 0 }).error;

/** For each: how to make one from a number, how the one from 1 prints, and where 1 differs from 2. */
const VALUES = {
  'a PlainDate': [(n) => new Temporal.PlainDate(2020, 1, n), "PlainDate('2020-01-01')"],
  'an Instant': [
    (n) => new OtherTemporal.Instant(BigInt(n)),
    "Instant('1970-01-01T00:00:00.000000001Z')",
  ],
  'a Duration': [(n) => Temporal.Duration.from({ days: n }), "Duration('P1D')"],
  'a Decimal': [(n) => new Decimal(n).div(8), "Decimal('0.125')"],
  'a Big': [(n) => new Big(n).div(8), "Big('0.125')"],
  'a Day.js date': [(n) => dayjs(n), 'Dayjs(1970-01-01T00:00:00.001Z)'],
  'a Moment': [(n) => moment(n), 'Moment(1970-01-01T00:00:00.001Z)'],
  'a Luxon date': [
    (n) => DateTime.fromMillis(n, { zone: 'utc', locale: 'en' }),
    'DateTime { ts: 1970-01-01T00:00:00.001Z, zone: UTC, locale: en }',
  ],
  'an Immutable List': [
    (n) => Immutable.List([{ id: n }]),
    'Immutable.List(1) [{ id: 1 }]',
    '[0].id',
  ],
  'an Immutable Set': [
    (n) => Immutable.Set([{ id: n }]),
    'Immutable.Set(1) { { id: 1 } }',
    '[…].id',
  ],
  'nested Immutable Maps': [
    (n) => Immutable.fromJS({ a: { b: n } }),
    "Immutable.Map(1) { 'a' => Immutable.Map(1) { 'b' => 1 } }",
    ".get('a').get('b')",
  ],
  'an Immutable Record': [(n) => Point({ x: n, tags: [] }), 'Point { x: 1, tags: [] }', '.x'],
  'a MobX object': [(n) => observable([{ id: n }]), '[{ id: 1 }]', '[0].id'],
  'a MobX instance': [(n) => new Row(n), 'Row { n: 1 }', '.n'],
  'a MobX map': [(n) => observable.map({ a: n }), "Map(1) { 'a' => 1 }", ".get('a')"],
  'a MobX set': [(n) => observable.set([{ n }]), 'Set(1) { { n: 1 } }', '[…].n'],
  'an Immer draft': [
    (n) => createDraft({ m: new Map([['a', { n }]]), s: new Set([0]) }),
    "{ m: Map(1) { 'a' => { n: 1 } }, s: Set(1) { 0 } }",
    ".m.get('a').n",
  ],
  'a Vue proxy': [
    (n) => reactive({ m: new Map([['a', [n]]]), s: readonly(new Set([0])) }),
    "{ m: Map(1) { 'a' => [1] }, s: Set(1) { 0 } }",
    ".m.get('a')[0]",
  ],
  'a Vue ref': [(n) => ref({ n }), 'Ref { value: { n: 1 } }', '.value.n'],
  'a computed Vue ref': [(n) => computed(() => n), 'Ref { value: [Getter] }', '.value'],
  'a Mongoose document': [
    (n) => new User({ _id: ID, name: `n${n}` }),
    `User { name: 'n1', _id: new ObjectId('${ID}'), pets: [] }`,
    '.name',
  ],
  'Mongoose subdocuments': [
    (n) => new User({ pets: [{ age: n }] }).pets,
    '[Subdocument { age: 1 }]',
    '[0].age',
  ],
  'a nested Mongoose path': [
    (n) => new User({ address: { zip: n } }).address,
    'Subdocument { zip: 1 }',
    '.zip',
  ],
  'a Mongoose map': [
    (n) => new User({ scores: { a: n } }).scores,
    "Map(1) { 'a' => 1 }",
    ".get('a')",
  ],
  'a Zod 3 error': [
    (n) => tooSmall(zod3, n),
    /^ZodError \{\s+issues: [^]*path: \['age'\]/,
    '.issues[0].minimum',
  ],
  'a Zod 4 error': [
    (n) => tooSmall(zod4, n),
    /^ZodError \{\s+issues: [^]*path: \['age'\]/,
    '.issues[0].minimum',
  ],
  'a React element': [
    (n) => createElement('a', { tabIndex: n }),
    "ReactElement { type: 'a', props: { tabIndex: 1 } }",
    '.props.tabIndex',
  ],
  ...ofPlatform('Node', globalThis),
  ...ofPlatform('happy-dom', happy),
  ...ofDom('jsdom', jsdom),
  ...ofDom('happy-dom', happy),
  "jsdom's CustomEvent": [
    (n) => new jsdom.CustomEvent('saved', { detail: n }),
    "CustomEvent { type: 'saved', detail: 1 }",
    '.detail',
  ],
};

function ofPlatform(host, { CustomEvent, Request, Response }) {
  return {
    [`${host}'s CustomEvent`]: [
      (n) => new CustomEvent('saved', { detail: n }),
      "CustomEvent { type: 'saved', detail: 1 }",
      '.detail',
    ],
    [`${host}'s Response`]: [
      (n) => new Response(null, { status: 400 + n, headers: { a: 'b' } }),
      /^Response \{ status: 401, .*headers: \{ a: 'b' \} \}$/,
      '.status',
    ],
    [`${host}'s Request`]: [
      (n) => new Request('http://localhost/', { headers: { a: `${n}` } }),
      /^Request \{ method: 'GET', url: 'http:\/\/localhost\/', .*headers: \{ a: '1' \} \}$/,
      '.headers.a',
    ],
  };
}

function ofDom(host, window) {
  return {
    [`${host}'s classList`]: [
      (n) => element(window, `<p class="a c${n}"></p>`).classList,
      "DOMTokenList(2) ['a', 'c1']",
      '[1]',
    ],
    [`${host}'s NodeList`]: [
      (n) => element(window, `<p><b>${n}</b></p>`).childNodes,
      'NodeList(1) [<b>1</b>]',
      '[0]',
    ],
    [`${host}'s KeyboardEvent`]: [
      (n) => new window.KeyboardEvent('keyup', { key: `${n}` }),
      /^KeyboardEvent \{\s+type: 'keyup',[^]* key: '1'/,
      '.key',
    ],
  };
}

describe.each(Object.entries(VALUES))('%s', (_, [make, text, path]) => {
  test('is compared by its data, also as a member of a Set', () => {
    const [one, same, two, alsoTwo] = [1, 1, 2, 2].map((n) => make(n));
    must(equal(one, same) && like(one, same));
    must(!equal(one, two) && !like(one, two));
    must(equal(new Set([one, two]), new Set([alsoTwo, same])));
    must(!equal(new Set([one, same]), new Set([two, one])));
  });

  test('prints as its data', () => {
    const printed = show(make(1));
    must(typeof text === 'string' ? printed === text : text.test(printed), printed);
  });

  test('differs in one place', () => {
    const diff = difference(make(1), make(2));
    must(diff.startsWith('1 difference'), diff);
    must(path ? diff.split('\n')[1] === path : diff.includes(`- ${show(make(1))}\n`), diff);
  });
});

test('Temporal values of two implementations are equal, and so are two names for one time zone', () => {
  must(equal(Temporal.PlainDate.from('2020-01-01'), OtherTemporal.PlainDate.from('2020-01-01')));
  must(!equal(Temporal.PlainDate.from('2020-01-01'), OtherTemporal.PlainDate.from('2020-01-02')));
  const at = (zone) => new Temporal.ZonedDateTime(0n, zone);
  must(equal(at('Asia/Calcutta'), at('Asia/Kolkata')) && !equal(at('UTC'), at('Europe/Paris')));
});

test('a decimal is its number, however it was written', () => {
  must(equal(new Big('1.50'), new Big(1.5)) && equal(new Decimal('1e2'), new Decimal(100)));
  must(equal(new Decimal(NaN), new Decimal(NaN)) && equal(new Decimal(0), new Decimal(-0)));
  must(!equal(new Decimal(1), new Big(1)) && !equal(new Decimal(-1), new Decimal(1)));
});

test.each([Big, Decimal])('a tolerance applies to the number of a decimal: %#', (Type) => {
  must(near(new Type('0.999'), new Type(1), 0.01) && !near(new Type('1.02'), new Type(1), 0.01));
  must(!near(new Type('1e30').plus('1e11'), new Type('1e30'), 1));
  const set = (...numbers) => new Set(numbers.map((n) => new Type(n)));
  must(equal(set(101, 202), set(200, 100), { tolerance: { relative: 0.02 } }));
});

test('a Moment or a Day.js date is its instant', () => {
  must(equal(moment('1970-01-01T00:00:01Z'), moment.utc(1000)));
  must(equal(dayjs('1970-01-01T00:00:01Z'), dayjs(1000)));
  must(equal(dayjs(0), dayjs(3), { tolerance: 5 }) && !equal(dayjs(0), dayjs(6), { tolerance: 5 }));
});

test("what a subclass adds to a library's class counts, and so does its own equals", () => {
  class Price extends Decimal {
    constructor(n, currency) {
      super(n);
      this.currency = currency;
    }
  }
  must(!equal(new Price(1, 'EUR'), new Price(1, 'USD')));
  must(show(new Price(1, 'EUR')) === "Price('1') { currency: 'EUR' }");
  class Entity extends Immutable.Record({ id: 0, name: '' }) {
    equals(other) {
      return this.id === other.id;
    }
  }
  must(equal(new Entity({ id: 1, name: 'a' }), new Entity({ id: 1, name: 'b' })));
});

test('order counts in the ordered collections of Immutable.js, and in no others', () => {
  const { List, Map: Keyed, OrderedMap, OrderedSet, Range } = Immutable;
  must(equal(Keyed({ a: 1, b: 2 }), Keyed({ b: 2, a: 1 })));
  must(equal(OrderedMap({ a: {}, b: 2 }), OrderedMap({ a: {}, b: 2 })));
  must(!equal(OrderedMap({ a: 1, b: 2 }), OrderedMap({ b: 2, a: 1 })));
  must(!equal(OrderedSet([1, 2]), OrderedSet([2, 1])));
  must(!equal(List([1]), [1]) && !equal(Keyed(), new Map()));
  must(equal(Range(0, Infinity), Range(0, Infinity)));
  must(equal(List([{ id: 1, n: 1 }]), List([{ id: 2, n: 1 }]), { ignore: ['*.id'] }));
});

test.each([
  ['MobX', (map) => observable.map(map)],
  ['Immer', (map) => createDraft(map)],
  ['Vue', (map) => reactive(map)],
])('the Map of %s stands for a real one', (_, wrap) => {
  const real = () => new Map([['a', { n: 1 }]]);
  must(equal(wrap(real()), real()) && equal(real(), wrap(real())));
  must(equal(new Set([wrap(real()), 1, {}]), new Set([{}, 1, real()])));
  must(!equal(wrap(real()), new Map()) && like(wrap(real()), new Map()));
  must(contains(wrap(real()), 'a') && !contains(wrap(real()), 'b'));
  expect(() => contains(wrap(real()), ['a', { n: 1 }])).toThrow('one of its entries');
  must(empty(wrap(new Map())) && !empty(wrap(real())));
});

test("printing an observable calls no getter of the user's", () => {
  let calls = 0;
  const row = observable(
    {
      n: 1,
      get plain() {
        return ++calls;
      },
      get derived() {
        return ++calls;
      },
    },
    { plain: false },
  );
  must(show(row) === '{ n: 1, plain: [Getter] }');
  must(calls === 0);
});

test('a React element from a render equals a literal one', () => {
  let rendered;
  renderToString(createElement(() => (rendered = createElement('p', { key: 'k' }, 'hi'))));
  must(rendered._owner);
  must(equal(rendered, createElement('p', { key: 'k' }, 'hi')));
  must(!equal(rendered, createElement('p', { key: 'other' }, 'hi')));
  must(like(rendered, { type: 'p', props: { children: 'hi' } }));
});

test('like finds the fields of a Mongoose document', () => {
  const user = new User({ name: 'Ada', pets: [{ age: 1 }] });
  must(like(user, { name: 'Ada', pets: [{ age: 1 }] }) && !like(user, { name: 'Bob' }));
});

test('a Zod error that was thrown says what its issues are', async () => {
  const parse = () => zod4.object({ age: zod4.number().min(1, 'young') }).parse({ age: 0 });
  const report = await reports('check(!throws(parse))', { parse });
  must(report.includes('ZodError: age: young'));
  must(throws(parse, new zod4.ZodError(tooSmall(zod4, 1).issues)));
});

test.each([
  ['mock', () => mock()],
  ['mockDeep', () => mockDeep()],
  ['a mock with members', () => mock({ id: 1 })],
  ['stub', () => stub()],
])('a proxy made by %s equals only itself', (_, make) => {
  const one = make();
  must(equal({ db: one }, { db: one }) && equal(new Set([one, {}]), new Set([{}, one])));
  must(!equal({ db: make() }, { db: make() }));
});

describe.each([
  ['jsdom', jsdom],
  ['happy-dom', happy],
])('in %s', (_, window) => {
  const list = (last) => element(window, `<ul>${'<li>an item</li>'.repeat(16)}${last}</ul>`);

  test('the diff of two long lists has the node that differs', () => {
    expect(difference(list('<li>a</li>'), list('<li>b</li>'))).toBe(
      '1 difference (- got, + want):\n.childNodes[16]\n- <li>a</li>\n+ <li>b</li>\n(16 elements and 2 properties equal)',
    );
    must(!equal(list('<li>a</li>'), list('<li>A</li>'), { ignore: ['childNodes'] }));
  });

  test('an event that was dispatched equals a new one, and none of another type', () => {
    const event = new window.CustomEvent('saved', { detail: 0 });
    element(window, '<p></p>').dispatchEvent(event);
    must(equal(event, new window.CustomEvent('saved', { detail: 0 })));
    must(!equal(event, new window.CustomEvent('deleted', { detail: 0 })));
  });

  test("the getter of a user's event is compared, and not called for a report", () => {
    class Saved extends window.Event {
      #id;
      constructor(id) {
        super('saved');
        this.#id = id;
      }
      get detail() {
        return this.#id;
      }
    }
    must(equal(new Saved(1), new Saved(1)) && !equal(new Saved(1), new Saved(2)));
    must(show(new Saved(1)) === "Saved { type: 'saved', detail: [Getter] }");
  });

  test('two Blobs are not equal by their size and type', () => {
    must(!equal(new window.Blob(['a']), new window.Blob(['b'])));
  });
});

test('a body is neither read nor taken for equal', async () => {
  const [got, want] = [new Response('a'), new Response('a')];
  expect(difference(got, want)).toMatchInlineSnapshot(`
    "1 difference (- got, + want):
    .body: two objects whose contents cannot be read, so only the same one is equal
    - [not read]
    + [not read]
    (6 properties equal)"
  `);
  must(equal(new Set([got, {}]), new Set([{}, got])));
  must(equal(partsOf(got, 1), [['status', 200]]));
  must((await got.text()) === 'a' && !want.bodyUsed);
});

test.each([
  'Immutable.Map({ password: S, note: S })',
  'Immutable.List([{ password: S }, S])',
  'Immutable.Record({ password: S })()',
  'observable({ password: S, note: S })',
  'observable.map({ password: S })',
  'createDraft(new Map([["password", S]]))',
  'reactive(new Map([["password", S]]))',
  'ref({ password: S })',
  'new Account({ password: S, note: S })',
  'createElement("input", { password: S })',
  'new CustomEvent("login", { detail: { password: S } })',
  'new Request(`http://localhost/?token=${S}`, { headers: { authorization: S } })',
  'new Response(null, { headers: [["set-cookie", S], ["set-cookie", "b"]] })',
  'new zod4.ZodError([{ path: [], message: `password=${S}`, input: { password: S } }])',
  'expect.objectContaining({ password: S })',
])('no secret is in a failure about %s', async (source) => {
  const Account =
    mongoose.models.Account ??
    mongoose.model('Account', new mongoose.Schema({ password: String, note: String }));
  const libraries = {
    Immutable,
    observable,
    createDraft,
    reactive,
    ref,
    Account,
    createElement,
    zod4,
    expect,
  };
  const found = await failures(
    `
      const make = (S) => ${source};
      const got = make(first), want = make(second);
      check(!got);
      check(equal({ got }, {}));
      check(equal([got], [want]) && equal(got, 1));
      check(!throws(() => { throw got }));
    `,
    { ...libraries, first: 'hunter2', second: 'hunter3' },
  );
  must(found.length === 4);
  const text = JSON.stringify(found);
  must(text.includes('[redacted]') && !text.includes('hunter'), text);
});
