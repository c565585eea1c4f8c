// What a page calls a function.
import type * as t from '@babel/types';
import { isCall, keyOf, type Node, stringOf } from '../../../transform/src/plan/analyze/syntax.js';
import { type Path, withWrappers } from '../../../transform/src/plan/analyze/tree.js';
import type { TracedFunction } from '../trace/format.js';
import type { InstrumentedFile } from './file.js';
import { chainOf } from './patterns.js';

const LONGEST_NAME = 60;

export function describeFunction(
  path: Path<t.Function>,
  file: InstrumentedFile,
): Pick<TracedFunction, 'name' | 'kind'> {
  const { parent, key } = withWrappers(path);
  const call = key === 'arguments' && parent && isCall(parent.node) ? parent.node : undefined;
  const kind = call ? roleOf(chainOf(call.callee)) : 'function';
  const title = kind !== 'function' && stringOf(call?.arguments[0]);
  const name = title && call ? `${chainOf(call)[0]}('${title}')` : nameOf(path, file);
  const line = name.replace(/\s+/g, ' ');
  return { kind, name: line.length > LONGEST_NAME ? `${line.slice(0, LONGEST_NAME - 1)}…` : line };
}

const MODIFIER = /^(only|skip|each|for|concurrent|sequential|fails|failing|todo|skipIf|runIf)$/;

function roleOf(names: string[]): TracedFunction['kind'] {
  const [name = '', ...rest] = names[0] === 't' ? names.slice(1) : names;
  if (!rest.every((modifier) => MODIFIER.test(modifier))) return 'function';
  if (/^([fx]?it|x?test|specify)$/.test(name)) return 'test';
  if (/^([fx]?describe|suite|context)$/.test(name)) return 'suite';
  return /^(before|after|around)(Each|All)?$/.test(name) ? 'hook' : 'function';
}

function nameOf(path: Path, file: InstrumentedFile): string {
  const { node } = path;
  if ('id' in node && node.id?.type === 'Identifier') return node.id.name;
  if (
    node.type === 'ObjectMethod' ||
    node.type === 'ClassMethod' ||
    node.type === 'ClassPrivateMethod'
  ) {
    if (node.kind === 'constructor') return `new ${classNameOf(path, file)}`;
    return (node.kind === 'method' ? '' : `${node.kind} `) + memberName(path, file);
  }
  const { parent, key } = withWrappers(path);
  const holder = parent?.node;
  switch (holder?.type) {
    case 'VariableDeclarator':
      return holder.id.type === 'Identifier' ? holder.id.name : '(anonymous)';
    case 'AssignmentExpression':
    case 'AssignmentPattern':
      return file.textOf(holder.left).replace(/^(module\.)?exports\.|prototype\.|:[^]*/g, '');
    case 'ObjectProperty':
    case 'ClassProperty':
    case 'ClassPrivateProperty':
      return memberName(parent as Path, file);
    case 'ExportDefaultDeclaration':
      return 'default';
    case 'CallExpression':
    case 'OptionalCallExpression':
    case 'NewExpression': {
      const callee = chainOf(holder.callee).slice(-2).filter(Boolean).join('.');
      return key === 'arguments' && callee ? `${callee} callback` : '(anonymous)';
    }
    default:
      return '(anonymous)';
  }
}

function memberName(path: Path, file: InstrumentedFile): string {
  const { key, computed = false } = path.node as Node & { key: Node; computed?: boolean };
  const name = keyOf(key, computed) ?? (computed ? `[${file.textOf(key)}]` : file.textOf(key));
  return path.parent?.node.type === 'ClassBody' ? `${classNameOf(path, file)}.${name}` : name;
}

function classNameOf(member: Path, file: InstrumentedFile): string {
  return nameOf(member.parent?.parent as Path, file);
}
