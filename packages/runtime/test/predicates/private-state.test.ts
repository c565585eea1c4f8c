// Two instances are equal only where all their state can be seen.
import { transformSync as babel } from '@babel/core';
import { difference, equal, like, must, throws } from 'checkmust';
import { transformSync as esbuild } from 'esbuild';
import { minifySync } from 'rolldown/utils';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';

const FIELD = '#n; constructor(n) { super(); this.#n = n; }';
class Base {
  name = 'a';
}

function build(source, ...steps) {
  const code = steps.reduce((text, step) => step(text), `class Subject ${source}; give(Subject);`);
  let built;
  new Function('Base', 'give', code)(Base, (Subject) => (built = Subject));
  return built;
}

const COMPILERS = {
  'as written': (code) => code,
  'by esbuild': (code) => esbuild(code, { target: 'es2020' }).code,
  'by TypeScript': (code) => ts.transpile(code, { target: ts.ScriptTarget.ES2020 }),
  'by Babel': (code) =>
    babel(code, {
      configFile: false,
      sourceType: 'script',
      presets: [['@babel/preset-env', { targets: 'node 10' }]],
    }).code,
};

describe.each(Object.entries(COMPILERS))('compiled %s', (_, compile) => {
  const classOf = (source) => build(source, compile);

  test.each([
    `extends Error { ${FIELD} get status() { return this.#n; } }`,
    `extends Error { ${FIELD} toJSON() { return { n: this.#n, stack: this.stack }; } }`,
    `extends Map { ${FIELD} get limit() { return this.#n; } }`,
    `extends Set { ${FIELD} get limit() { return this.#n; } }`,
    `extends Array { ${FIELD} get page() { return this.#n; } }`,
    `extends Base { ${FIELD} get n() { return this.#n; } get [Symbol.toStringTag]() { return 'S'; } }`,
    `extends Object { ${FIELD} get n() { return this.#n; } get [Symbol.toStringTag]() { return 'S'; } }`,
    `extends Base { ${FIELD} get unit() { return 'EUR'; } toJSON() { return { n: this.#n }; } }`,
    `extends Base { ${FIELD} get rough() { return Math.round(this.#n / 100); } toJSON() { return this.#n; } }`,
    `extends Base { ${FIELD} balance() { return this.#n; } }`,
    `extends Base { ${FIELD} toString() { return 'n' + this.#n; } }`,
    `extends Base { ${FIELD} get text() { return this.#format(); } #format() { return 'n' + this.#n; } }`,
    `extends Base { ${FIELD} get text() { return this.format(2); } format(d) { return this.#n.toFixed(d); } }`,
  ])('is compared by what shows it: %s', (source) => {
    const Subject = classOf(source);
    const [one, same, two, alsoTwo] = [
      new Subject(1),
      new Subject(1),
      new Subject(2),
      new Subject(2),
    ];
    must(equal(one, same) && !equal(one, two));
    must(equal(new Set([one, two]), new Set([alsoTwo, same])));
  });

  test.each([
    `extends Base { ${FIELD} add(n) { this.#n += n; } }`,
    `extends Base { ${FIELD} get isLarge() { return this.#n > 9; } }`,
    `extends Base { ${FIELD} get isLarge() { return 100 < this.#n; } }`,
    `extends Base { ${FIELD} get isWhole() { return this.#n % 1 === 0; } }`,
    `extends Base { ${FIELD} get isWhole() { return Number.isInteger(this.#n); } }`,
    `extends Base { ${FIELD} get isNine() { return Object.is(9, this.#n); } }`,
    `extends Error { ${FIELD} get isWhole() { return this.#n % 1 === 0; } }`,
    `extends Base { ${FIELD} get size() { return this.#n.length; } }`,
    `extends Error { ${FIELD} is(n) { return this.#n === n; } }`,
  ])('equals only itself where nothing does: %s', (source) => {
    const Subject = classOf(source);
    const one = new Subject(1);
    must(equal([one], [one]) && !equal(one, new Subject(2)));
    must(like(one, new Subject(1)));
  });

  test('has no state in a private method', () => {
    const Subject = classOf(
      'extends Base { #tidy() { return 1; } run() { return this.#tidy(); } }',
    );
    must(equal(new Subject(), new Subject()));
  });
});

const MINIFIERS = {
  esbuild: (code) => esbuild(`(() => { ${code}\n})()`, { minify: true }).code,
  Oxc: (code) => minifySync('a.js', `(() => { ${code}\n})()`).code,
};

describe.each(Object.entries(MINIFIERS))('minifying with %s changes no verdict', (_, minify) => {
  // Whether two that were made of 2 are equal. One that was made of 4 never is.
  const GETTERS = [
    [true, `get n() { return this.#n; }`],
    [true, `get url() { return 'http://host/' + this.#n; }`],
    [true, 'get page() { return `see\nhttp://${this.#n}/\n`; }'],
    [false, `get isBig() { return 100 < this.#n; }`],
    [false, `get isEven() { return this.#n % 2 === 0; }`],
  ];
  const WITH_METHODS = [
    [true, `balance() { return this.#n; }`],
    [false, `add(n) { this.#n += n; }`],
  ];
  const verdicts = (members, ...steps) => {
    const Subject = build(`extends Base { ${FIELD} ${members} }`, ...steps);
    return [equal(new Subject(2), new Subject(2)), equal(new Subject(2), new Subject(4))];
  };

  test.each([...GETTERS, ...WITH_METHODS])('%s: %s', (same, members) => {
    expect(verdicts(members)).toEqual([same, false]);
    expect(verdicts(members, minify)).toEqual([same, false]);
  });
});

test.each([
  'return this.#done;',
  'counts[0]++; return this.#done;',
  'return counts[0]++, this.#done;',
  'return this.#read();',
])('a getter that returns a boolean field shows it: %s', (body) => {
  const Task = build(`{ #done; constructor(done) { this.#done = done; }
    #read() { return this.#done; }
    get done() { const counts = [0]; ${body} } }`);
  must(equal(new Task(true), new Task(true)) && !equal(new Task(true), new Task(false)));
});

test('the diff has the remedy also for an instance that shows nothing at all', () => {
  const Vault = build('{ #n; put(n) { this.#n = n; } }');
  must(difference(new Vault(), new Vault()).includes('nothing shows #n, so only the same object'));
});

test('constants, functions and static fields are no state', () => {
  class Counter extends Base {
    static #made = 0;
    #step = 2;
    #next = (n) => n + this.#step;
    static count() {
      return this.#made++;
    }
    after(n) {
      return this.#step <= n ? this.#next(n) : n;
    }
  }
  must(equal(new Counter(), new Counter()));
});

test('the diff names the field that cannot be seen, and the remedy', () => {
  class Account extends Base {
    #balance = 0;
    pay(amount) {
      return (this.#balance -= amount);
    }
  }
  expect(difference(new Account(), new Account())).toMatchInlineSnapshot(`
    "1 difference (- got, + want):
    nothing shows #balance, so only the same object is equal. Add a getter or equals, or use defineType
    - Account { name: 'a' }
    + Account { name: 'a' }"
  `);
});

test('throws tells two errors apart by a private field', () => {
  class HttpError extends Error {
    #status;
    constructor(status) {
      super('failed');
      this.#status = status;
    }
    get status() {
      return this.#status;
    }
  }
  const fail = () => {
    throw new HttpError(404);
  };
  must(throws(fail, new HttpError(404)) && !throws(fail, new HttpError(500)));
  must(difference(new HttpError(404), new HttpError(500)).includes('.status\n- 404\n+ 500'));
});

test('a path to ignore reaches a field that both a getter and toJSON show', () => {
  class Entity {
    #props;
    constructor(props) {
      this.#props = props;
    }
    get id() {
      return this.#props.id;
    }
    toJSON() {
      return this.#props;
    }
  }
  const options = { ignore: ['id'] };
  must(equal(new Entity({ id: 1, n: 1 }), new Entity({ id: 2, n: 1 }), options));
  must(!equal(new Entity({ id: 1, n: 1 }), new Entity({ id: 2, n: 2 }), options));
});

describe('an equals method that builds something decides nothing', () => {
  test('and is not called where it returns this', () => {
    class Query {
      conditions = [];
      equals(value) {
        this.conditions.push(value);
        return this;
      }
    }
    const got = new Query().equals(1);
    must(equal(got, new Query().equals(1)) && !equal(got, new Query().equals(2)));
    must(equal(got.conditions, [1]));
  });

  test.each([(name, value) => ({ name, value }), (name) => `${name} = ?`])('%s', (build) => {
    class Column {
      constructor(name) {
        this.name = name;
      }
      equals(value) {
        return build(this.name, value);
      }
    }
    must(equal(new Column('a'), new Column('a')) && !equal(new Column('a'), new Column('b')));
  });
});
