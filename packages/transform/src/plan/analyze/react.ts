// Finds the functions that React Compiler compiles. It silently gives up on one that has a `var`, a
// condition in a `try`, or a counter that a callback raises, so checks in them are planned without.
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import type { Context } from './context.js';
import { originOf } from './origin.js';
import { bare, isCall, isFunction, isMember, keyOf, type Node } from './syntax.js';
import { ancestors, type Path, walk, withWrappers } from './tree.js';

const COMPONENT = /^[A-Z]/;
const HOOK = /^use[A-Z\d]/;

const verdicts = new WeakMap<Node, boolean>();

export function isCompiledByReact(path: Path, context: Context): boolean {
  return ancestors(path).some((outer) => {
    if (!isFunction(outer.node)) return false;
    const verdict = verdicts.get(outer.node) ?? compiles(outer, context);
    verdicts.set(outer.node, verdict);
    return verdict;
  });
}

/** In a compiled function: whether storing any part of this call would make the compiler give up. */
export function mustStayWhole(call: Path): boolean {
  let inner = call;
  for (; inner.parent && !isFunction(inner.parent.node); inner = inner.parent)
    if (inner.key === 'block' && inner.parent.node.type === 'TryStatement') return true;
  // A ref may not be handed to a function while the component renders.
  return !!inner.parent && !!verdicts.get(inner.parent.node) && mentionsRef(call);
}

function mentionsRef({ node: call, scope }: Path): boolean {
  let found = false;
  walk(call, ({ node }) => {
    if (node.type !== 'Identifier') return;
    found ||= /^ref$|Ref$/.test(node.name) || originOf(node, scope)?.steps.at(-2) === 'useRef';
  });
  return found;
}

/** The compiler's own default rule: a directive, or else the name and what the body does. */
function compiles(fn: Path, { onOtherFiles, reactCompiler, source }: Context): boolean {
  const { body } = fn.node as { body: Node };
  const directives = body.type === 'BlockStatement' ? body.directives : [];
  const says = (pattern: RegExp): boolean =>
    directives.some(({ value }) => pattern.test(value.value));
  if (says(/^use no (memo|forget)$/)) return false;
  if (says(/^use (memo|forget)\b/)) return true;
  if (!isNamedForReact(fn) || !usesReact(fn.node)) return false;
  if (reactCompiler) return true;
  onOtherFiles?.();
  return isInstalledFor(source.path);
}

function isNamedForReact(fn: Path): boolean {
  const parent = withWrappers(fn).parent?.node;
  if (parent && isCall(parent)) return /^(memo|forwardRef)$/.test(lastName(parent.callee));
  const name = lastName(fn.node.type === 'FunctionDeclaration' ? fn.node.id : targetOf(parent));
  return COMPONENT.test(name) || HOOK.test(name);
}

/** What a function is assigned to, and so named after. */
function targetOf(parent: Node | undefined): Node | undefined {
  switch (parent?.type) {
    case 'VariableDeclarator':
      return parent.id;
    case 'AssignmentExpression':
    case 'AssignmentPattern':
      return parent.left;
    case 'ObjectProperty':
      return parent.key;
    default:
      return undefined;
  }
}

/** `useState` for both `useState` and `React.useState`. */
function lastName(expression: Node | null | undefined): string {
  if (!expression) return '';
  const node = bare(expression);
  return (isMember(node) ? keyOf(node.property, node.computed) : keyOf(node, false)) ?? '';
}

function usesReact(fn: Node): boolean {
  let found = false;
  walk(fn, ({ node }) => {
    found ||= node.type.startsWith('JSX') || (isCall(node) && HOOK.test(lastName(node.callee)));
  });
  return found;
}

const installed = new Map<string, boolean>();

/** The compiler runs later, in a tool whose set-up we cannot see. Having it is the best sign. */
function isInstalledFor(file: string): boolean {
  const known = installed.get(dirname(file)) ?? resolves('babel-plugin-react-compiler', file);
  installed.set(dirname(file), known);
  return known;
}

function resolves(name: string, from: string): boolean {
  try {
    createRequire(from).resolve(name);
    return true;
  } catch {
    return false;
  }
}
