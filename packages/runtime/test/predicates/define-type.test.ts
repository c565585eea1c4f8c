import { contains, defineType, difference, equal, like, must, throws } from 'checkmust';
import { build } from 'esbuild';
import { expect, test, vi } from 'vitest';
import { show } from '../../src/print/printer.js';

/** A new class each time, whose state only a method with an argument shows. */
function boxClass() {
  return class Box {
    #content;
    constructor(content) {
      this.#content = content;
    }
    read(fallback) {
      return this.#content ?? fallback;
    }
  };
}

test.each([
  [(n) => ({ n }), 'Box { n: 1 }', '.n'],
  [(n) => [n], 'Box(1) [1]', '[0]'],
  [(n) => new Map([['a', n]]), "Box(1) { 'a' => 1 }", ".get('a')"],
  [(n) => new Set([{ n }]), 'Box(1) { { n: 1 } }', '[…].n'],
  [(n) => `${n} EUR`, "Box('1 EUR')", "- Box('1 EUR')"],
  [(n) => new Date(n), 'Box(1970-01-01T00:00:00.001Z)', '- Box(1970-01-01T00:00:00.001Z)'],
])('an instance compares and prints as its data: %s', (make, text, line) => {
  const Box = boxClass();
  defineType(Box, (box) => box.read());
  const [one, same, two] = [1, 1, 2].map((n) => new Box(make(n)));
  must(equal(one, same) && !equal(one, two) && !equal(one, make(1)));
  must(equal(new Set([one, two]), new Set([two, same])) && contains([two, one], same));
  must(show(one) === text);
  must(difference(one, two).split('\n')[1] === line);
});

test('a definition applies to a class that was met before, to its subclasses, and over equals', () => {
  const Box = boxClass();
  class Crate extends Box {
    equals() {
      return true;
    }
  }
  must(!equal(new Box(1), new Box(1)) && equal(new Crate(1), new Crate(2)));
  must(show(new Box(1)) === 'Box {}');
  defineType(Box, (box) => box.read());
  must(equal(new Box(1), new Box(1)) && !equal(new Crate(1), new Crate(2)));
  must(show(new Crate(1)) === 'Crate(1)');
  defineType(Box, (box) => box.read() % 2);
  must(equal(new Box(1), new Box(3)));
});

test('a definition holds in every copy of the runtime', async () => {
  vi.resetModules();
  const other = await import('../../src/index.js');
  const Box = boxClass();
  must(other.equal !== equal && !equal(new Box(1), new Box(1)));
  other.defineType(Box, (box) => box.read());
  must(equal(new Box(1), new Box(1)));
});

test('options, like, cycles and masking reach the data', () => {
  const Box = boxClass();
  defineType(Box, (box) => ({ ...box.read() }));
  must(
    equal(new Box({ id: 1, n: 1 }), new Box({ id: 2, n: 1.05 }), {
      ignore: ['id'],
      tolerance: 0.1,
    }),
  );
  must(like(new Box({ id: 1, n: 1 }), { n: 1 }) && !like(new Box({ n: 1 }), { n: 2 }));
  const ring = (n) => {
    const content = { n };
    return (content.left = content.right = new Box(content));
  };
  must(equal(ring(1), ring(1)) && !equal(ring(1), ring(2)));
  must(show(ring(1)) === 'Box { n: 1, right: [Circular], left: [Circular] }');
  must(show(new Box({ password: 'hunter2' })) === 'Box { password: [redacted] }');
});

test.each([
  [() => {}, 'returned undefined'],
  [(box) => box, 'returned an instance of the same class'],
  [async () => 1, 'returned a promise'],
  [(box) => box.no.such, 'Cannot read properties'],
])('%s is an error of the comparison, and none of a report', (toData, message) => {
  const Box = boxClass();
  defineType(Box, toData);
  must(throws(() => !equal(new Box(1), new Box(2)), message));
  must(show(new Box(1)).startsWith('Box'));
});

test('wrong arguments are named', () => {
  must(throws(() => defineType({}, String), 'defineType needs a class'));
  must(throws(() => defineType(boxClass()), 'defineType needs a function'));
  must(throws(() => defineType(Object, String), 'cannot redefine Object'));
});

test('the types of libraries are in a bundle exactly when something compares', async () => {
  const hasThem = async (name) => {
    const contents = `export { check, ${name} } from '../../src/index.ts';`;
    const stdin = { contents, resolveDir: import.meta.dirname };
    const { outputFiles } = await build({ stdin, bundle: true, format: 'esm', write: false });
    return outputFiles[0].text.includes('IMMUTABLE');
  };
  expect(await Promise.all(['must', 'empty', 'difference'].map(hasThem))).toEqual([
    false,
    true,
    true,
  ]);
});
