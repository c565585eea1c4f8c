// Decides which parts of a condition are stored. A part is wrapped only where it is read as a value:
// never where it is a reference (a callee, an assignment's target, the operand of `delete`).
import type * as t from '@babel/types';
import { captureAccess, captureReference } from './access.js';
import { readConstant } from '../../../runtime/src/site/constant.js';
import { isAssertion } from './calls.js';
import { isConstant, isOpaque } from './constants.js';
import type { Wrap } from './edits.js';
import { LIMITS, type PlannedTerm, type Recorder, TooLarge } from './recorder.js';
import type { Scope } from './scope.js';
import {
  bare,
  endOf,
  isCall,
  isMember,
  isParenthesized,
  keyOf,
  type Node,
  startOf,
  takesName,
} from './syntax.js';

/** What the expression around a part does with it. */
export interface Use {
  scope: Scope;
  /** `true`: store it whatever it is. `false`: do not store it, only the parts inside. */
  store?: boolean | undefined;
  /** Its truth decides the truth of the check. */
  decides?: boolean;
  /** An explanation may need it even if it is a literal. */
  compared?: boolean;
  /** It is an item of a list with commas. */
  loose?: boolean;
  shorthand?: string;
  awaited?: boolean;
}

/** Past this many operators in a row, their partial results are not stored: each costs a nesting. */
const PARTIAL_RESULTS = 24;

/** Returns the slot of the expression's value, if it got one. */
export function capture(recorder: Recorder, expression: Node, use: Use): string | undefined {
  if (++recorder.depth > LIMITS.depth) throw new TooLarge();
  const node = bare(expression);
  const loose = node === expression ? !!use.loose || isParenthesized(node) : false;
  const slot = captureBare(recorder, node, use, { loose, shorthand: use.shorthand });
  recorder.depth--;
  return slot;
}

function captureBare(
  recorder: Recorder,
  node: Node,
  use: Use,
  details: Partial<Wrap>,
): string | undefined {
  const { scope } = use;
  const { source } = recorder.context;
  let slot: string | undefined;
  const add = (kind: PlannedTerm['kind'], anchor?: number, worthStoring = true): void => {
    const term = recorder.term(node, kind, anchor);
    if (use.store ?? worthStoring) slot = recorder.store(node, term, details);
  };
  const part = (inner: Node | null | undefined, more?: Partial<Use>): void => {
    if (inner) capture(recorder, inner, { scope, ...more });
  };

  if (takesName(node) || node.type === 'Super' || node.type === 'PrivateName') {
    recorder.term(node, 'literal');
  } else if (isConstant(node, scope)) {
    add(
      'literal',
      undefined,
      !!use.compared && !readConstant(source.text.slice(startOf(node), endOf(node))),
    );
  } else if (isOpaque(node) || isAssertion(node, scope, recorder.context)) add('other');
  else if (isMember(node) || isCall(node)) return captureAccess(recorder, node, use, details);
  else {
    switch (node.type) {
      case 'Identifier':
      case 'ThisExpression':
        add('name');
        break;
      case 'BinaryExpression': {
        const operands = operandsOf(node, (left) => left.type === 'BinaryExpression');
        const anchor = source.tokenAfter(endOf(node.left));
        // The top operator keeps its two operands, for the explanations.
        if (operands.length > PARTIAL_RESULTS && !use.decides) {
          add('other', anchor);
          for (const operand of operands) part(operand);
          break;
        }
        add('operator', anchor);
        const compared = /^([!=]==?|in|instanceof)$/.test(node.operator);
        part(node.left, {
          compared,
          decides: !!use.decides && bare(node.right).type === 'BooleanLiteral',
        });
        part(node.right, { compared });
        break;
      }
      case 'LogicalExpression': {
        add('branch', source.tokenAfter(endOf(node.left)), !use.decides);
        const same = (left: Node): boolean =>
          left.type === node.type && left.operator === node.operator;
        for (const operand of operandsOf(node, same)) {
          // Coverage counts nested logical operators as one branch, as long as nothing is between them.
          const store = bare(operand).type === 'LogicalExpression' ? false : undefined;
          part(operand, { decides: !!use.decides, store });
        }
        break;
      }
      case 'ConditionalExpression':
        add('branch', source.tokenAfter(endOf(node.test)));
        part(node.test, { store: takesName(bare(node.test)) ? undefined : true });
        part(node.consequent, { decides: !!use.decides });
        part(node.alternate, { decides: !!use.decides });
        break;
      case 'UnaryExpression': {
        add('operator');
        const operand = bare(node.argument);
        const mayNotExist = operand.type === 'Identifier' && !scope.find(operand.name);
        if (node.operator === 'delete') captureReference(recorder, operand, scope);
        else if (node.operator !== 'typeof' || !mayNotExist) {
          part(node.argument, { decides: !!use.decides && node.operator === '!' });
        }
        break;
      }
      case 'UpdateExpression':
        add('other', node.prefix ? undefined : endOf(node) - 2);
        captureReference(recorder, node.argument, scope);
        break;
      case 'AssignmentExpression':
        add(
          /^(&&|\|\||\?\?)/.test(node.operator) ? 'branch' : 'other',
          source.tokenAfter(endOf(node.left)),
        );
        captureReference(recorder, node.left, scope);
        part(node.right);
        break;
      case 'AwaitExpression':
        add('await');
        part(node.argument, { awaited: !!use.decides });
        break;
      case 'YieldExpression':
        add('other');
        part(node.argument);
        break;
      case 'SequenceExpression':
        add('other', source.tokenAfter(endOf(node.expressions[0] as Node)), !!use.compared);
        for (const item of node.expressions) part(item, { loose: true });
        break;
      case 'TemplateLiteral':
        add('other');
        for (const item of node.expressions) part(item, { loose: true });
        break;
      case 'TaggedTemplateExpression':
        add('other', startOf(node.quasi));
        captureReference(recorder, node.tag, scope);
        for (const item of node.quasi.expressions) part(item, { loose: true });
        break;
      case 'NewExpression':
        add('other');
        for (const item of node.arguments) part(item, { loose: true });
        break;
      case 'SpreadElement':
        recorder.term(node, 'spread');
        part(node.argument, { loose: true });
        break;
      case 'ArrayExpression':
      case 'ObjectExpression': {
        const items = node.type === 'ArrayExpression' ? node.elements : node.properties;
        const spreads = items.some((item) => item?.type === 'SpreadElement');
        add(spreads ? 'other' : 'literal', undefined, spreads || !!use.compared);
        for (const item of items) if (item) captureItem(recorder, item, scope);
        break;
      }
      case 'JSXElement':
      case 'JSXFragment':
        add('other');
        for (const item of embeddedIn(node)) part(item, { loose: true });
        break;
      default:
        // Unknown syntax may not be an expression at all, so only a caller that knows may store it.
        add('other', undefined, node.type.endsWith('Expression') || node.type === 'MetaProperty');
    }
  }
  return slot;
}

/** An element or a property. Constants get no term at all: a literal may hold thousands. */
function captureItem(recorder: Recorder, item: Node, scope: Scope): void {
  const part = (node: Node, more?: Partial<Use>): void => {
    if (!isConstant(bare(node), scope)) capture(recorder, node, { scope, loose: true, ...more });
  };
  if (item.type !== 'ObjectProperty' && item.type !== 'ObjectMethod') return part(item);
  if (item.computed) part(item.key);
  if (item.type === 'ObjectMethod') return;
  const shorthand = item.shorthand ? keyOf(item.key, false) : undefined;
  // `{ __proto__ }` makes a property, but `{ __proto__: x }` sets the prototype.
  if (shorthand !== '__proto__') part(item.value, shorthand ? { shorthand } : {});
}

/** The operands of a chain that nests to the left, found without recursion. */
function operandsOf(node: t.Binary, continues: (left: Node) => boolean): Node[] {
  const operands: Node[] = [node.right];
  let left: Node = node.left;
  for (; continues(bare(left)); left = (bare(left) as t.Binary).left) {
    operands.push((bare(left) as t.Binary).right);
  }
  if (operands.push(left) > LIMITS.operands) throw new TooLarge();
  return operands.reverse();
}

function embeddedIn(node: Node | null | undefined): Node[] {
  if (node?.type === 'JSXElement')
    return [...node.openingElement.attributes, ...node.children].flatMap(embeddedIn);
  if (node?.type === 'JSXFragment') return node.children.flatMap(embeddedIn);
  if (node?.type === 'JSXAttribute') return embeddedIn(node.value);
  if (node?.type === 'JSXSpreadAttribute') return [node.argument];
  const isCode =
    node?.type === 'JSXExpressionContainer' && node.expression.type !== 'JSXEmptyExpression';
  return isCode ? [node.expression] : [];
}
