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
import { type Cause, mentions, type Scene } from './context.js';

/** As in `const ctx = context()`, which tells no more than the name does. */
const TAKES_NOTHING = /^[^=]*= (await |new )?[\w$.]+\(\)$/;

/** The declarations of the variables that decided, each with the locals that it reads. */
export const declarations: Cause = (scene) => {
  const { values, declarations } = decodeLocals(scene.site);
  // A variable that the condition only steps through has a slot there, and so is not among the locals.
  const inCondition = flatten(scene.site.roots)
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
      scene.mentions(name) && typeof value !== 'function' && !scene.printer.isSecret(value, name)
    );
  };
  return declarations
    .filter(({ names }) => names.some(isTelling))
    .flatMap(({ names, text }) => {
      const code = withoutCutBody(scene.printer.mask(text).text).split('\n').map(sourceLine);
      const objects = inCondition.filter(
        ({ name, value }) => isObject(value) && !names.includes(name),
      );
      const reads = [...values, ...objects].filter(({ name }) => mentions(text, name));
      const facts = reads.flatMap((local) => localFact(scene, local));
      if (scene.isAddition && facts.length === 0 && TAKES_NOTHING.test(text)) return [];
      return [...code, ...facts.map(indent)].join('\n');
    });
};

/** The first few statements of a long callback say nothing of its result. */
function withoutCutBody(code: string): string {
  return code.replace(/((?:=>|\)) \{)\n[^]* …$/, '$1 …');
}

/** What a callback in the condition reads, and the parameters of the helper or the table's row. */
export const otherLocals: Cause = (scene) => {
  const { values } = decodeLocals(scene.site);
  const read = values.filter(({ name }) => scene.mentions(name));
  const parameters = values.filter(({ isParameter }) => isParameter);
  return [
    ...read.flatMap((local) => localFact(scene, local)),
    ...parameters.flatMap((local) => localFact(scene, local, true)),
  ];
};

function localFact(scene: Scene, { name, value, mayChange }: Local, brief = false): string[] {
  const isSecret = scene.printer.isSecret(value, name);
  if (isSecret && scene.isAddition) return [];
  if (isObject(value) && !isSecret) {
    // A server or a connection would fill the report with its workings.
    const isData = isKind(value, 'plain', 'Array', 'Map', 'Set', 'Error', 'bytes');
    const isLarge = wasCut(scene.printer.print(value));
    if (isLarge && isResponse(propertiesOf(value))) return responseFacts(scene, name, value, []);
    return !isData && isLarge ? [] : fact(scene, name, value, { verb: 'is now', key: name, brief });
  }
  const then = { verb: 'was', after: ' when the check began' };
  return fact(scene, name, value, { ...(mayChange && then), key: name, brief });
}
