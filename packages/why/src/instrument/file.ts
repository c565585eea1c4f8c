// One file while it is being instrumented: its tables, and the text to insert.
import type * as t from '@babel/types';
import type { Source } from '../../../transform/src/base/source.js';
import type { Binding } from '../../../transform/src/plan/analyze/scope.js';
import {
  bare,
  endOf,
  isFunction,
  type Node,
  rangeOf,
  startOf,
  takesName,
} from '../../../transform/src/plan/analyze/syntax.js';
import { type Path, walk } from '../../../transform/src/plan/analyze/tree.js';
import {
  type FileTable,
  type FunctionEntry,
  type Operation,
  OPERATION_BITS,
  type SiteEntry,
} from '../protocol/probes.js';
import type { SiteKind } from '../trace/format.js';

export interface Span {
  start: number;
  end: number;
}

/** Where in the file the walk is. */
export interface Position {
  file: InstrumentedFile;
  /** The function whose probe the code here can call. */
  function: number;
  statement?: number | undefined;
  condition?: number | undefined;
}

/** What is known of the names that a function mentions, those in its inner functions included. */
interface Mentions {
  path: Path<t.Function>;
  outerVariables: Set<string>;
  usesThis: boolean;
}

/** Without its quotes. */
interface Literal extends Span {
  isPattern: boolean;
}

const COMMENT = /\/\/.*|\/\*[^]*?\*\//g;

export const probeName = (functionIndex: number): string => `__why${functionIndex}`;

export class InstrumentedFile {
  readonly functions: FunctionEntry[] = [];
  readonly sites: SiteEntry[] = [];
  readonly #literals: Literal[] = [];
  readonly #insertions: { at: number; text: string }[] = [];
  readonly #paths = new Map<Node, Path>();
  readonly #mentions = new Map<Node, Mentions>();

  constructor(
    readonly source: Source,
    readonly key: string,
    program: t.Program,
  ) {
    const uses: Path[] = [];
    walk(program, (path) => {
      const { node, key: field, parent } = path;
      if (isFunction(node)) {
        const mentions = { path, outerVariables: new Set(), usesThis: false } as Mentions;
        this.#mentions.set(node, mentions);
      }
      if (/^((String|RegExp)Literal|TemplateElement|JSXText)$/.test(node.type)) {
        const quote = node.type === 'StringLiteral' ? 1 : 0;
        this.#literals.push({
          start: startOf(node) + quote,
          end: endOf(node) - quote,
          isPattern: node.type === 'RegExpLiteral',
        });
      }
      const isPropertyName =
        (field === 'property' || field === 'key') && !(parent?.node as t.MemberExpression).computed;
      if (isPropertyName || (node.type !== 'Identifier' && node.type !== 'ThisExpression')) return;
      this.#paths.set(node, path);
      uses.push(path);
    });
    // Only now, since a declaration may come after a use.
    for (const use of uses) this.#noteUse(use);
  }

  mentionsOf(node: t.Function): Mentions {
    return this.#mentions.get(node) as Mentions;
  }

  /** Whether a name is a variable of this file, which can be read again without running any code. */
  isVariable(node: Node): boolean {
    return holdsData(this.#bindingOf(node));
  }

  /** The path of a name or a `this`. */
  pathOf(node: Node): Path | undefined {
    return this.#paths.get(node);
  }

  textOf(node: Node): string {
    return this.source.text.slice(startOf(node), endOf(node));
  }

  withLines({ start, end }: Span): Span & { line: number; endLine: number } {
    const { line } = this.source.place(start);
    return { start, end, line, endLine: this.source.place(Math.max(start, end - 1)).line };
  }

  /** Texts at one offset appear in the order in which they were inserted. */
  insert(at: number, text: string): void {
    this.#insertions.push({ at, text });
  }

  /** The strings, and the comments, which are whatever looks like one between the literals. */
  prose(): FileTable['prose'] {
    const { text } = this.source;
    const prose: FileTable['prose'] = [];
    const last = { start: text.length, end: text.length, isPattern: true };
    let from = 0;
    for (const { start, end, isPattern } of [
      ...this.#literals.sort((a, b) => a.start - b.start),
      last,
    ]) {
      for (const { 0: comment, index } of text.slice(from, start).matchAll(COMMENT))
        prose.push([from + index, from + index + comment.length]);
      if (!isPattern) prose.push([start, end]);
      from = end;
    }
    return prose;
  }

  code(): string {
    const { text } = this.source;
    let code = '';
    let copied = 0;
    for (const insertion of this.#insertions.sort((a, b) => a.at - b.at)) {
      code += text.slice(copied, insertion.at) + insertion.text;
      copied = insertion.at;
    }
    return code + text.slice(copied);
  }

  #bindingOf(node: Node): Binding | undefined {
    return node.type === 'Identifier' ? this.#paths.get(node)?.scope.find(node.name) : undefined;
  }

  #noteUse({ node, parent }: Path): void {
    const binding = this.#bindingOf(node);
    if (node.type === 'Identifier' && !holdsData(binding)) return;
    for (let outer = parent; outer; outer = outer.parent) {
      if (outer.node.type === 'ClassBody' && !binding) return;
      const mentions = this.#mentions.get(outer.node);
      if (!mentions) continue;
      if (binding) {
        const declaredAt = startOf(binding.id);
        const isOuter = declaredAt < startOf(outer.node) || declaredAt >= endOf(outer.node);
        if (isOuter) mentions.outerVariables.add(binding.id.name);
        return;
      }
      // An arrow function may run before `super()`, when `this` cannot be read.
      if (outer.node.type !== 'ArrowFunctionExpression') return void (mentions.usesThis = true);
    }
  }
}

/** Not an import, which may be a getter, nor a function or a required module, which say nothing. */
function holdsData(binding: Binding | undefined): binding is Binding {
  if (!binding || !['var', 'let', 'parameter'].includes(binding.kind)) return false;
  const [first] = binding.values;
  if (binding.values.length !== 1 || !first || !('node' in first)) return true;
  const value = bare(first.node);
  return !takesName(value) && !isRequire(value);
}

export function isRequire(node: Node): boolean {
  return (
    node.type === 'CallExpression' &&
    node.callee.type === 'Identifier' &&
    node.callee.name === 'require'
  );
}

export function addSite(
  { file, ...position }: Position,
  kind: SiteKind,
  where: Node | Span,
  more: Partial<SiteEntry> = {},
): number {
  const span = 'type' in where ? rangeOf(where) : where;
  return file.sites.push({ kind, ...file.withLines(span), ...position, ...more }) - 1;
}

/** A call of the probe, without its closing parenthesis. */
export function openProbe(at: Position, operation: Operation, site = 0): string {
  return `${probeName(at.function)}(${(site << OPERATION_BITS) + operation}`;
}

export function probeCall(at: Position, operation: Operation, site = 0, ...args: string[]): string {
  return `${[openProbe(at, operation, site), ...args].join(',')})`;
}

/** Passes an expression's value through the probe. `inside` instruments the expression's parts. */
export function wrap(
  at: Position,
  node: Node,
  operation: Operation,
  site: number,
  inside: () => void,
): void {
  // The space keeps the name apart from a keyword, as in `return[1]`.
  const [open, close] = node.type === 'SequenceExpression' ? ['(', '))'] : ['', ')'];
  at.file.insert(startOf(node), ` ${openProbe(at, operation, site)},${open}`);
  inside();
  at.file.insert(endOf(node), close);
}
