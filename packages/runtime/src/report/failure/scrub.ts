// The printer has masked every value. This masks the known secrets in the rest of a failure: in the
// user's source and message, in names of tests, and in what a user's own predicate wrote.
import type { Diagram, Explanation, Failure } from '../../model/failure.js';
import { Masked, type Span } from '../../print/mask.js';
import { DISTINCTIVE, type Secrets } from '../../print/secrets.js';

/** Only the literals of a source: a variable that is spelt like a secret gives nothing away. */
const LITERAL = /'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"|`[^`]*`|\/(?:\\.|[^/\\\n])+\/|\b\d+/g;

export function scrub(failure: Failure, secrets: Secrets): Failure {
  const inProse = (text: string): string =>
    new Masked(text, secrets.knownSpansIn(text, DISTINCTIVE)).text;
  const inExplanation = ({ text, diagram }: Explanation): Explanation => ({
    text: inProse(text),
    ...(diagram && { diagram: inDiagram(diagram, secrets) }),
  });
  return {
    ...failure,
    ...inDiagram(failure, secrets),
    ...(failure.message && { message: inProse(failure.message) }),
    source: inSource(failure.source, secrets).text,
    path: failure.path.map(inProse),
    explanations: failure.explanations.map(inExplanation),
  };
}

function inDiagram({ text, values }: Diagram, secrets: Secrets): Diagram {
  const masked = inSource(text, secrets);
  return {
    text: masked.text,
    values: values.map((value) => ({
      ...value,
      source: inSource(value.source, secrets).text,
      at: masked.maskedIndex(value.at),
    })),
  };
}

function inSource(source: string, secrets: Secrets): Masked {
  const literals = [...source.matchAll(LITERAL)];
  const isInLiteral = ({ start }: Span): boolean =>
    literals.some(({ 0: literal, index }) => start >= index && start < index + literal.length);
  return new Masked(source, secrets.knownSpansIn(source, DISTINCTIVE).filter(isInLiteral));
}
