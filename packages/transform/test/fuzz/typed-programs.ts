// Random pieces of a TypeScript module, in which a check stands among every kind of name: typed,
// ambient, imported and exported ones, many of which have no variable at run time.
import fc from 'fast-check';

// `$` is a name that is declared, `~` any name, `%` a type, `#` the piece's number and `@` what is inside.
const TYPES = [
  'number',
  'Imported',
  'Imported[]',
  'ImportedClass',
  'OnlyType<Imported>',
  'types.Member',
  'Ambient.Member',
  'typeof ~',
  '~',
  '(~: Imported) => void',
  '{ ~: Imported }',
];

const DECLARATIONS = [
  'const $: % = made();',
  'let $!: %; $ = made();',
  'export const $: % = made();',
  'export let $: % = made();',
  'export var $: % = made();',
  'export const { $ }: % = { $: made() };',
  'let $: % = made(); export { $ as other$ };',
  'declare const $: %;',
  'declare let $: %; provide("$");',
  'export declare const $: %;',
  'declare function $(): %;',
  'declare class $ {}',
  'declare enum $ { k }',
  'declare namespace $ { const k: %; }',
  'declare global { var $: %; } provide("$");',
  'interface $ { k: % }',
  'type $ = %; const $: $ = made();',
  'enum $ { k = 1 }',
  'const enum $ { k = "text" }',
  'namespace $ { export const k: % = made(); }',
  'namespace $ { export type k = %; }',
  'namespace Of$ { export const k = made(); } import $ = Of$.k;',
  'function $(k: %): void; function $() {}',
  'import { $ } from "./values";',
  'import type { $ } from "./types";',
  'import { type $ } from "./types";',
  'import * as $ from "./empty";',
];

/** What only the top of a module can have around a statement. */
const CONTAINERS = [
  '@',
  '@',
  'namespace N# { export const $: % = made(() => ~); @ }',
  'namespace N# { export const $: % = made(); } namespace N# { @ }',
  'namespace N# { declare const $: %; @ }',
  'export function run#<T>($: %): void { @ } run#(made());',
  'export const run# = ($?: %): % => { @ }; run#(made());',
  'export class C# { static run($: %) { @ } } C#.run(made());',
  'export let round#: %; for (round# = 0; round# < 2; round#++) { @ }',
  'enum E# { $ = 5, k = (() => { @ return 1; })() }',
];

const SCOPES = [
  'const $: % = made(~); @',
  'const $: % = made(~); @',
  'let $: % = made(); $ = made(); @',
  'const { k: $ }: % = { k: made(~) }; @',
  'const $ = made(typeof ~) as %; @',
  'const $ = made(() => ~); @',
  'type $ = %; @',
  'enum $ { k } @',
  'function run(this: %, $: %, optional?: %) { @ } run(made());',
  'function run($: % = made(), ...rest: %[]) { @ } run();',
  'function run({ $ }: %, k = log(CHECK)) { @ } run({ $: made() });',
  'function run($: %, k = log(unwrap(arguments.length))) { @ } run(made());',
  'function* run($: %) { yield; @ } Array.from(run(made()));',
  'class C { constructor(private readonly $: %) { @ } } new C(made());',
  'class C<$> { field: % = CHECK; method() { @ } } new C().method();',
  'for (const $ of [made(), made()]) { @ }',
  'for (const $ of [made(), made()]) later(() => { @ });',
  'for (let $: % = 0; $ < 2; $++) { @ }',
  'for (let $: % = 0; $ < 2; $++) later(function () { @ });',
  '[made(), made()].forEach(($: %, index: %) => { @ });',
  'try { throw made(); } catch ($: unknown) { @ }',
];

const CONDITIONS = [
  'no(~)',
  'no<%>(~ as %, ~!)',
  'no(() => ~)',
  'no(1)',
  'typeof ~ === "nothing"',
  '~.k === -1',
  '~?.k.length === -1',
  'no(<%>made() satisfies %)',
  '[made()].every((item: %) => no(item, ~))',
  '[made()].some(function ($: %): % { return no($); })',
];

/** The second argument is where the oracle gets to read the variables. */
const CHECKS = ['check(CONDITION, PEEK)', 'check(CONDITION, PEEK)', 'assert.ok(CONDITION, PEEK)'];

const pick = (list) => fc.noBias(fc.constantFrom(...list));

export const pieces = fc.record({
  declarations: fc.tuple(pick(DECLARATIONS), pick(DECLARATIONS)),
  container: pick(CONTAINERS),
  scopes: fc.array(pick(SCOPES), { maxLength: 3 }),
  /** Chooses the names, types and conditions. */
  seed: fc.noBias(fc.nat()),
});

export const namesOf = (number) => ['a', 'b', 'c'].map((letter) => letter + number);

/** With `peeks`, each check is given a way to read every variable: that is the oracle. */
export function writePiece({ declarations, container, scopes, seed }, number, peeks = false) {
  const names = namesOf(number);
  const any = (list) => {
    seed = (Math.imul(seed, 1103515245) + 12345) >>> 0;
    return list[(seed >>> 16) % list.length];
  };
  // In an enum, Babel takes a name in a type or in a declaration for a member.
  const isEnum = container.startsWith('enum');
  const types = isEnum ? ['Imported'] : TYPES;
  if (isEnum) scopes = [];
  const fill = (code, name = any(names)) =>
    code
      .replaceAll('CHECK', () => any(CHECKS))
      .replaceAll('CONDITION', () => any(CONDITIONS))
      .replaceAll('PEEK', peeks ? `{ ${names.map((one) => `${one}: () => ${one}`)} }` : '""')
      .replaceAll('%', () => any(types))
      .replaceAll('~', () => any(names))
      .replaceAll('#', number)
      .replaceAll('$', name);
  const guarded = (code) => `try { ${code} } catch (error) { log(error.name); }`;
  const inside = scopes.reduceRight(
    (inner, scope) => guarded(fill(scope).replace('@', inner)),
    guarded(fill('CHECK;')) + guarded(fill('log(CHECK);')),
  );
  return [
    `begin(${number});`,
    ...declarations.map((declaration, index) => fill(declaration, names[index])),
    fill(container).replace('@', inside),
    'runLater();',
  ].join('\n');
}

export const writeModule = (written) => `
import { check, unwrap } from 'checkmust';
import { assert } from 'chai';
import { Imported } from './types';
import type { OnlyType } from './types';
import * as types from './types';
import { ImportedClass } from './values';
declare namespace Ambient { type Member = number; }
log(typeof ImportedClass);
${written.join('\n\n')}`;
