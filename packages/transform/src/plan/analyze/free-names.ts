// The names that a piece of code takes from around it.
import type * as t from '@babel/types';
import { isFunction, isMember, isWrapper, type Node, startOf } from './syntax.js';
import { ancestors, type Path, walk } from './tree.js';

export interface FreeName {
  name: string;
  /** Every mention of it is inside a function of the piece. */
  onlyInCallback: boolean;
}

const found = new WeakMap<Node, FreeName[]>();

/** In the order of their first mention. */
export function freeNames(root: Node): FreeName[] {
  let names = found.get(root);
  if (!names) found.set(root, (names = search(root)));
  return names;
}

function search(root: Node): FreeName[] {
  const mentions: Path<t.Identifier>[] = [];
  let hasFunction = false;
  walk(root, (path) => {
    hasFunction ||= isFunction(path.node);
    if (path.node.type === 'Identifier' && isVariable(path))
      mentions.push(path as Path<t.Identifier>);
  });
  const names = new Map<string, boolean>();
  // Only now, since a declaration may come after a use.
  for (const mention of mentions.sort((a, b) => startOf(a.node) - startOf(b.node))) {
    const { name } = mention.node;
    if (mention.scope.find(name)) continue;
    const inCallback = hasFunction && ancestors(mention).some(({ node }) => isFunction(node));
    names.set(name, inCallback && (names.get(name) ?? true));
  }
  return Array.from(names, ([name, onlyInCallback]) => ({ name, onlyInCallback }));
}

/** Whether an identifier stands for a variable, and not for a property, a label or a type. */
function isVariable({ parent, key }: Path): boolean {
  const node = parent?.node;
  if (!node) return true;
  if (node.type.startsWith('TS')) return isWrapper(node) || key === 'initializer';
  if (key === 'label' || node.type === 'MetaProperty' || node.type === 'PrivateName') return false;
  const isKey = isMember(node) ? key === 'property' : key === 'key';
  return !isKey || ('computed' in node && !!node.computed);
}
