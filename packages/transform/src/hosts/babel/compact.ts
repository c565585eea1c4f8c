// Most added nodes only pass temporaries around. They are real nodes for as long as a plugin could
// rename or copy them, but the generator is much quicker, and briefer, with one word for each list.
import type * as t from '@babel/types';
import type { Node } from '../../plan/syntax.js';

/** In a list with commas, joins each run of names, literals and assignments that have no source. */
export function compact(list: Node[]): void {
  let length = 0;
  // Its name is printed as it is, and does not go into the source map as an identifier's would.
  let run: t.JSXIdentifier | undefined;
  for (const node of list) {
    const text = textOf(node);
    if (text === undefined) {
      list[length++] = node;
      run = undefined;
    } else if (run) run.name += `,${text}`;
    else list[length++] = run = { type: 'JSXIdentifier', name: text };
  }
  list.length = length;
}

function textOf(node: Node): string | undefined {
  if (node.loc || node.leadingComments?.length || node.trailingComments?.length) return undefined;
  switch (node.type) {
    case 'Identifier':
      return node.name;
    case 'VariableDeclarator':
      return node.init ? undefined : textOf(node.id);
    case 'NumericLiteral':
      return node.value === 0 ? '0' : undefined;
    case 'StringLiteral':
      // Whether to escape other characters is the generator's choice.
      return /[^ -~]|<[/!]/.test(node.value) ? undefined : JSON.stringify(node.value);
    case 'AssignmentExpression': {
      const left = node.left.type === 'Identifier' && textOf(node.left);
      const right = left && textOf(node.right);
      return right ? left + node.operator + right : undefined;
    }
    default:
      return undefined;
  }
}
