// The variables around a check. A value is read when the check begins, so the wording never passes
// it off as the one that a declaration saw.
import { isObject } from '../../base/realms.js';
import { indent, wasCut } from '../../print/cut.js';
import { sourceLine } from '../../print/source-label.js';
import { type Declaration, decodeLocals, type Local, wordsIn } from '../../site/locals.js';
import { flatten } from '../../site/term.js';
import { isKind } from '../../value/type-of.js';
import { fact } from './fact.js';
import { isResponse, responseFacts } from './response.js';
import { narrowed } from './tried-elements.js';
import { type Cause, mentions, type CauseContext } from './context.js';

/** As in `const ctx = setUp()`, which tells no more than the name does. */
const TAKES_NOTHING = /^[^=]*= (await |new )?[\w$.]+\(\)$/;

/** The declarations of the variables that decided, each with the locals that it reads. */
export const declarations: Cause = (context) => {
  const { values, declarations } = decodeLocals(context.site);
  // A variable that the condition only steps through has a slot there, and so is not among the locals.
  const inCondition = flatten(context.site.roots)
    .filter(({ kind, state }) => kind === 'name' && state === 'known')
    .map(({ source, value }): Local => ({
      name: source,
      value,
      mayChange: true,
      isParameter: false,
    }));
  const valueOf = (name: string): unknown =>
    [...inCondition, ...values].find((local) => local.name === name)?.value;
  const isTelling = (name: string): boolean => {
    const value = valueOf(name);
    return (
      context.mentions(name) &&
      typeof value !== 'function' &&
      !context.printer.isSecret(value, name)
    );
  };
  return declarations
    .filter(({ names }) => names.some(isTelling))
    .flatMap((declaration) => {
      const { names, text, line = 0 } = declaration;
      const objects = inCondition.filter(
        ({ name, value }) => isObject(value) && !names.includes(name),
      );
      const reads = [...values, ...objects].filter(({ name }) => mentions(text, name));
      const { output, leftToDiff } = context;
      const facts = reads.flatMap((local) => localFact(context, local, { readBy: text }));
      if (output && line >= output.firstQuotedLine) return facts;
      const saysLittle = isCut(text) || TAKES_NOTHING.test(text) || context.leftToDiff > leftToDiff;
      if (output && facts.length === 0 && saysLittle) return [];
      return [...quote(declaration, context), ...facts.map(indent)].join('\n') || [];
    });
};

function isCut(declaration: string): boolean {
  return declaration.endsWith(' …');
}

/** All of it, or only its place: the start of a long declaration says nothing of its result. */
function quote({ names, text, line }: Declaration, context: CauseContext): string[] {
  if (!isCut(text)) return context.printer.mask(text).text.split('\n').map(sourceLine);
  const name = names.find((one) => context.mentions(one)) ?? '';
  // Code of earlier releases has no line.
  return [line ? `${name} is declared on line ${line}` : `const ${name} = …`];
}

/** What a callback in the condition reads, and the parameters of the helper or the table's row. */
export const otherLocals: Cause = (context) => {
  const { values } = decodeLocals(context.site);
  const read = values.filter(({ name }) => context.mentions(name));
  const parameters = values.filter(({ isParameter }) => isParameter);
  return [
    ...read.flatMap((local) => localFact(context, local)),
    ...parameters.flatMap((local) => localFact(context, local, { brief: true })),
  ];
};

/** `readBy` is the code that reads the variable. */
function localFact(
  context: CauseContext,
  { name, value, mayChange }: Local,
  { brief = false, readBy = '' } = {},
): string[] {
  const { printer, output } = context;
  const isSecret = printer.isSecret(value, name);
  if (isSecret && output) return [];
  const wording = { key: name, brief, isInput: true };
  if (!isObject(value) || isSecret) {
    const then = { verb: 'was', after: ' when the check began' };
    return fact(context, name, value, { ...(mayChange && then), ...wording });
  }
  const isLarge = wasCut(printer.print(value));
  if ((isLarge || isKind(value, 'host')) && isResponse(value))
    return responseFacts(context, name, value, []);
  // A server or a connection would fill the report with its workings.
  if (isLarge && !isKind(value, 'plain', 'Array', 'Map', 'Set', 'Error', 'bytes')) return [];
  if (isLarge && Array.isArray(value)) {
    const parts = narrowed(value, wordsIn(readBy), printer);
    const isNarrower = printer.print(parts) !== printer.print(value);
    if (isNarrower) return fact(context, name, parts, { verb: 'is now, in part,', ...wording });
  }
  return fact(context, name, value, { verb: 'is now', ...wording });
}
