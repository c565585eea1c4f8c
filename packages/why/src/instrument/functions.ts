// The probes at the start and the end of a function. They lie inside its body, so that its name, its
// length and the order of its promises stay as they are:
//
//   function f(a) {
//     var probe = enter(file, index, creator, [a]);
//     try { … } catch (error) { throw probe(threw, error, () => a); } finally { probe(exit); }
//   }
import type * as t from '@babel/types';
import {
  boundBy,
  endOf,
  forEachField,
  isFunction,
  type Node,
  rangeOf,
  startOf,
} from '../../../transform/src/plan/analyze/syntax.js';
import type { Path } from '../../../transform/src/plan/analyze/tree.js';
import { ENTER, Operation } from '../protocol/probes.js';
import { expression } from './expressions.js';
import {
  addSite,
  type InstrumentedFile,
  openProbe,
  type Position,
  probeCall,
  probeName,
} from './file.js';
import { describeFunction } from './names.js';
import { isAssertion, isReadAsText, privateFieldsAround } from './patterns.js';
import { statements } from './statements.js';

/** Outer variables that a function offers when it throws. */
const MOST_OUTER_VARIABLES = 12;

export function instrumentModule(program: t.Program, file: InstrumentedFile): void {
  file.functions.push({
    ...file.withLines({ start: 0, end: file.source.text.length }),
    name: '(module)',
    kind: 'module',
    parameters: [],
    usesThis: false,
    variables: [],
  });
  const [first, last] = [program.body[0], program.body.at(-1)];
  if (!first || !last) return;
  const at = { file, function: 0 };
  file.insert(startOf(first), entry(at, ['false', '[]']));
  statements(program.body, at, true);
  file.insert(endOf(last), `;${probeCall(at, Operation.exit)};`);
}

/** Instruments the functions inside a node, and nothing else of it. */
export function functionsIn(node: Node | null | undefined, at: Position): void {
  // Inside `with`, looking up a probe's name would ask the object for it.
  if (!node || node.type === 'WithStatement' || isReadAsText(node, at.file)) return;
  if (isFunction(node)) return instrumentFunction(node, at);
  forEachField(node, (field) => {
    for (const child of [field].flat()) functionsIn(child, at);
  });
}

function instrumentFunction(node: t.Function, outer: Position): void {
  const { file } = outer;
  const { path, outerVariables, usesThis } = file.mentionsOf(node);
  const parameters = node.params
    .flatMap((parameter) => [...boundBy(parameter)].map(([id]) => id.name))
    .filter((name) => name !== 'this');
  const variables = [...parameters, ...[...outerVariables].slice(0, MOST_OUTER_VARIABLES)];
  const isConstructor = node.type === 'ClassMethod' && node.kind === 'constructor';
  const callsSuper = isConstructor && !!(path.parent?.parent?.node as t.Class).superClass;
  const index = file.functions.length;
  file.functions.push({
    ...file.withLines(rangeOf(node)),
    ...describeFunction(path, file),
    parameters,
    outer: outer.function,
    usesThis: usesThis && !isConstructor,
    variables,
  });

  // These cannot see the variables of the body, of which the probe is one.
  if ('key' in node) functionsIn(node.key, outer);
  for (const parameter of node.params) functionsIn(parameter, outer);

  const at = { file, function: index };
  const creator = probeName(outer.function);
  const start = entry(at, [
    `typeof ${creator}=="function"&&${creator}`,
    `[${parameters.join()}]`,
    ...(usesThis && !callsSuper ? ['this', ...privateReader(path)] : []),
  ]);
  const exit = probeCall(at, Operation.exit);
  const readers = variables.map((name) => `()=>${name}`);
  const threw = probeCall(at, Operation.threw, 0, '__whyError', ...readers);
  const end = `}catch(__whyError){throw ${threw}}finally{${exit}}`;

  const { body } = node;
  if (body.type !== 'BlockStatement') return conciseBody(node, at, `{${start}try{`, `${end}}`);
  // Compilers want `super()` at the top of the body. Without a `try`, the recorder infers the end.
  const hasTry = !callsSuper && canBecomeBlock(body, parameters, file);
  const lastDirective = body.directives.at(-1);
  file.insert(
    lastDirective ? endOf(lastDirective) : startOf(body) + 1,
    start + (hasTry ? 'try{' : ''),
  );
  statements(body.body, at);
  const brace = { start: endOf(body) - 1, end: endOf(body) };
  if (isConstructor && !file.textOf(body).includes('return')) {
    file.insert(
      brace.start,
      `;${probeCall(at, Operation.return, addSite(at, 'return', brace), 'this')}`,
    );
  }
  file.insert(brace.start, hasTry ? end : `;${exit}`);
}

/** A function that is sent elsewhere as text finds no recorder there, and gets a probe that does nothing. */
function entry({ file, function: index }: Position, args: string[]): string {
  const enter = `${ENTER}("${file.key}",${index},${args.join()})`;
  return `;var ${probeName(index)}=typeof ${ENTER}=="function"?${enter}:(c,v)=>v;`;
}

function conciseBody(node: t.Function, outer: Position, before: string, after: string): void {
  const { body } = node;
  const statement = addSite(outer, 'statement', body, isAssertion(body) ? { asserts: true } : {});
  const at = { ...outer, statement };
  const reach = probeCall(at, Operation.reach, statement);
  const result = openProbe(at, Operation.return, addSite(at, 'return', body));
  const start = (body.extra?.['parenStart'] as number | undefined) ?? startOf(body);
  at.file.insert(start, `${before}${reach};return ${result},`);
  expression(body, at, 'recorded');
  at.file.insert(endOf(node), `)${after}`);
}

function privateReader(path: Path): string[] {
  const { node, parent } = path;
  const isMethod = node.type === 'ClassMethod' || node.type === 'ClassPrivateMethod';
  const fields = isMethod && !node.static ? privateFieldsAround(path) : [];
  if (fields.length === 0) return [];
  const entries = fields.map((name) => `"#${name}":o.#${name}`);
  return [`o=>({${entries.join()}})`, String(startOf((parent as Path).node))];
}

/** In a block, a declared function may not share its name with a variable, as it may in a body. */
function canBecomeBlock(
  body: t.BlockStatement,
  parameters: string[],
  file: InstrumentedFile,
): boolean {
  if (!body.body.some(({ type }) => /^(FunctionDeclaration|LabeledStatement)$/.test(type)))
    return true;
  if (/\beval\s*\(/.test(file.textOf(body))) return false;
  const [functions, variables] = [[], [...parameters, 'arguments']] as [string[], string[]];
  const collect = (node: Node | null): void => {
    if (node?.type === 'FunctionDeclaration' && node.id) functions.push(node.id.name);
    if (!node || isFunction(node)) return;
    if (node.type === 'VariableDeclaration' && node.kind === 'var') {
      for (const { id } of node.declarations)
        for (const [{ name }] of boundBy(id)) variables.push(name);
    }
    forEachField(node, (field) => [field].flat().forEach(collect));
  };
  collect(body);
  const names = new Set(functions);
  return names.size === functions.length && !variables.some((name) => names.has(name));
}
