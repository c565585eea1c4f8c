// Plants checks in a source file, without adding a line. They call the globals of probe.js, which
// count them, make them true or false, and learn what the variables around them hold.
import ts from 'typescript';

const IMPORTS =
  "import { check as $check, must as $must } from 'checkmust'; " +
  "import { notStrictEqual as $notStrictEqual } from 'node:assert'; ";

/** Statements about a variable that has just got its value. */
const STATEMENTS = [
  (id, name) => `$check(${name} !== $other(${id}, ${name}))`,
  (_, name) => `$must(${name} !== $NOTHING)`,
  (id, name, annotation) =>
    `$check([${name}].every(($item${annotation}) => $item !== $other(${id}, $item)))`,
  (_, name) => `$notStrictEqual(${name}, $NOTHING)`,
  (id, name) => `$check([1].some(() => ${name} !== $other(${id}, ${name})))`,
];

/** One place in this many gets a check, which sets how long the builds take. */
const SPACING = 3;
/** Each variable is repeated at every check, and so adds to the time of every build. */
const MOST_VARIABLES = 6;

/** Returns the new text, and adds the file and line of each check to `sites`. */
export function plant(file, text, sites) {
  const root = ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
  const reassigned = assignedIn(root);
  const insertions = [];
  let places = 0;
  const isTurn = () => places++ % SPACING === 0;
  const addSite = (position, more) =>
    sites.push({ file, line: root.getLineAndCharacterOfPosition(position).line + 1, ...more }) - 1;

  /** A check of one of the variables that `declarations` make. */
  function plantStatement(declarations, place, position) {
    const declared = declarations.flatMap(({ name }) => boundBy(name));
    if (declared.length === 0 || !isTurn()) return;
    const id = addSite(position);
    const { text: name, parent } = declared[id % declared.length];
    const type = parent.type?.getText() ?? '';
    const annotation = type && !type.includes('\n') ? `: ${type}` : '';
    const check = STATEMENTS[id % STATEMENTS.length](id, name, annotation);
    insertions.push([position, `; ${check}; $saw(${id}, { ${variablesAt(place, position)} });`]);
  }

  /** The package's own expression becomes part of a condition, and keeps its value. */
  function plantAround(expression) {
    const id = addSite(expression.getStart(), { expression: expression.getText() });
    // The probe sees the variables afterwards, when the expression may have changed them.
    const isSteady = (name) => !reassigned.has(name) || !mayHaveEffects(expression);
    const variables = variablesAt(expression, expression.getStart()).filter(isSteady);
    insertions.push([expression.getStart(), `($check($holds(${id}, (`]);
    visit(expression);
    insertions.push([expression.end, `))), $held(${id}, { ${variables} }))`]);
  }

  function visit(node) {
    if (node.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.DeclareKeyword)) return;
    if (ts.isBlock(node)) plantStatement(declaredFor(node.parent), node, startOfBody(node));
    ts.forEachChild(node, (child) => {
      if (isWorthWrapping(child) && isTurn()) plantAround(child);
      else visit(child);
    });
    if (ts.isVariableStatement(node) && node.parent.statements)
      plantStatement(node.declarationList.declarations, node.parent, node.end);
  }

  visit(root);
  if (insertions.length === 0) return text;
  let planted = IMPORTS;
  let done = 0;
  for (const [position, inserted] of insertions.sort(([a], [b]) => a - b)) {
    planted += text.slice(done, position) + inserted;
    done = position;
  }
  return planted + text.slice(done);
}

/** The condition of an `if` or a loop, or what a function returns. */
function isWorthWrapping(node) {
  const { parent } = node;
  if (ts.isArrowFunction(parent)) return node === parent.body && !ts.isBlock(node);
  if (ts.isForStatement(parent)) return node === parent.condition;
  const hasOne = [ts.isIfStatement, ts.isWhileStatement, ts.isReturnStatement];
  return hasOne.some((is) => is(parent)) && node === parent.expression && !ts.isIdentifier(node);
}

function startOfBody(block) {
  const isSuper = ({ expression }) => expression?.expression?.kind === ts.SyntaxKind.SuperKeyword;
  const superCall = ts.isConstructorDeclaration(block.parent) && block.statements.find(isSuper);
  return superCall ? superCall.end : block.getStart() + 1;
}

/** The parameters of a function, or the variables of a loop or a `catch`. */
function declaredFor(node) {
  if (ts.isCatchClause(node)) return node.variableDeclaration ? [node.variableDeclaration] : [];
  if (ts.isFunctionLike(node)) return node.parameters.filter(({ name }) => name.text !== 'this');
  return ts.isIterationStatement(node, false) ? (node.initializer?.declarations ?? []) : [];
}

function boundBy(name) {
  if (!name) return [];
  return ts.isIdentifier(name) ? [name] : name.elements.flatMap((one) => boundBy(one.name));
}

/**
 * The nearest variables that surely have a value at `position`. Of those outside the function, only
 * ones that it mentions already: a new capture could hide a fault in the lowering of closures.
 */
function variablesAt(place, position) {
  const isReady = new Map();
  let mentioned;
  const add = (declaration, ready) => {
    for (const { text } of boundBy(declaration.name))
      if (!isReady.has(text)) isReady.set(text, ready && (mentioned?.has(text) ?? true));
  };
  for (let node = place; node; node = node.parent) {
    const statements = node.statements ?? node.clauses?.flatMap((one) => one.statements) ?? [];
    for (const statement of [...statements].reverse()) {
      const hasRun = !node.clauses && statement.end <= position;
      for (const one of statement.declarationList?.declarations ?? [statement])
        add(one, hasRun && one !== statement && !/^declare/.test(statement.getText()));
    }
    for (const one of declaredFor(node)) add(one, one.end <= position);
    // A hoisted function can run before the statements above it.
    if (ts.isFunctionDeclaration(node)) break;
    if (ts.isFunctionExpression(node) || ts.isClassExpression(node)) add(node, false);
    if (ts.isFunctionLike(node)) mentioned ??= new Set(node.getText().match(/[\w$]+/g));
  }
  return [...isReady.keys()].filter((name) => isReady.get(name)).slice(0, MOST_VARIABLES);
}

function targetOf(node) {
  const { FirstAssignment, LastAssignment, PlusPlusToken, MinusMinusToken } = ts.SyntaxKind;
  const operator = node.operatorToken?.kind;
  if (operator >= FirstAssignment && operator <= LastAssignment) return node.left;
  return [PlusPlusToken, MinusMinusToken].includes(node.operator) ? node.operand : undefined;
}

function assignedIn(node, names = new Set()) {
  const target = targetOf(node);
  if (target && !ts.isPropertyAccessExpression(target) && !ts.isElementAccessExpression(target))
    for (const name of target.getText().match(/[\w$]+/g)) names.add(name);
  ts.forEachChild(node, (child) => void assignedIn(child, names));
  return names;
}

function mayHaveEffects(node) {
  const pauses = ts.isAwaitExpression(node) || ts.isYieldExpression(node);
  const acts = pauses || ts.isCallLikeExpression(node) || targetOf(node) !== undefined;
  return acts || Boolean(ts.forEachChild(node, mayHaveEffects));
}
