// The variables around a check. A value is read when the check begins, so the wording never passes
// it off as the one that a declaration saw.
import { isObject } from '../../base/realms.js';
import { indent, wasCut } from '../../print/cut.js';
import { sourceLine } from '../../print/source-label.js';
import { decodeLocals, type Local } from '../../site/locals.js';
import { flatten } from '../../site/term.js';
import { isKind } from '../../value/type-of.js';
import { fact } from './fact.js';
import { propertiesOf } from './properties.js';
import { isResponse, responseFacts } from './response.js';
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
    .flatMap(({ names, text }) => {
      const code = withoutCutBody(context.printer.mask(text).text).split('\n').map(sourceLine);
      const objects = inCondition.filter(
        ({ name, value }) => isObject(value) && !names.includes(name),
      );
      const reads = [...values, ...objects].filter(({ name }) => mentions(text, name));
      const facts = reads.flatMap((local) => localFact(context, local));
      if (context.isAddition && facts.length === 0 && TAKES_NOTHING.test(text)) return [];
      return [...code, ...facts.map(indent)].join('\n');
    });
};

/** The first few statements of a long callback say nothing of its result. */
function withoutCutBody(code: string): string {
  return code.replace(/((?:=>|\)) \{)\n[^]* …$/, '$1 …');
}

/** What a callback in the condition reads, and the parameters of the helper or the table's row. */
export const otherLocals: Cause = (context) => {
  const { values } = decodeLocals(context.site);
  const read = values.filter(({ name }) => context.mentions(name));
  const parameters = values.filter(({ isParameter }) => isParameter);
  return [
    ...read.flatMap((local) => localFact(context, local)),
    ...parameters.flatMap((local) => localFact(context, local, true)),
  ];
};

function localFact(
  context: CauseContext,
  { name, value, mayChange }: Local,
  brief = false,
): string[] {
  const isSecret = context.printer.isSecret(value, name);
  if (isSecret && context.isAddition) return [];
  if (isObject(value) && !isSecret) {
    // A server or a connection would fill the report with its workings.
    const isData = isKind(value, 'plain', 'Array', 'Map', 'Set', 'Error', 'bytes');
    const isLarge = wasCut(context.printer.print(value));
    if ((isLarge || isKind(value, 'host')) && isResponse(propertiesOf(value)))
      return responseFacts(context, name, value, []);
    return !isData && isLarge
      ? []
      : fact(context, name, value, { verb: 'is now', key: name, brief });
  }
  const then = { verb: 'was', after: ' when the check began' };
  return fact(context, name, value, { ...(mayChange && then), key: name, brief });
}
