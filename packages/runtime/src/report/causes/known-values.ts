// Whether a printed value tells the reader anything, going by the strings and numbers in it.
import type { RunnerOutput } from '../failure/build.js';

/** A string, or else a word or a number that is no key and no name of a class or function. */
const LEAF =
  /'(?:\\.|[^'\\])*'(?!:)|'(?:\\.|[^'\\])*':|\[Function[^\]]*\]|[-\w$.:]+(?:[:(]| [[{])?/g;

/** The strings, with their quotes, and the other values that have no parts. */
function leavesOf(shown: string): string[] {
  return (shown.match(LEAF) ?? []).filter((leaf) => !/[:([{\]]$/.test(leaf));
}

/** Whether the test's title spells out all that the value holds, as that of a table's row may. */
export function isInTitle(shown: string, { title }: RunnerOutput): boolean {
  const leaves = leavesOf(shown);
  return leaves.length > 0 && leaves.every((leaf) => isAmongWords(leaf, title));
}

/** The same for the title, the message and `besides` together. */
export function isKnown(shown: string, { title, message }: RunnerOutput, besides = ''): boolean {
  const leaves = leavesOf(shown);
  // A number or a flag that is there twice has been told only once.
  const others = leaves.filter((leaf) => !leaf.startsWith("'"));
  if (leaves.length === 0 || new Set(others).size < others.length) return false;
  const quoted = `${message}\n${besides}`.replaceAll('"', "'");
  const isTold = (leaf: string): boolean =>
    leaf.startsWith("'") ? quoted.includes(leaf.replaceAll('"', "'")) : isAmongWords(leaf, quoted);
  return leaves.every((leaf) => isAmongWords(leaf, title) || isTold(leaf));
}

/** Whole, so not `/a` in `/a/b`, nor `1` in `1.5`. */
function isAmongWords(leaf: string, text: string): boolean {
  const bare = leaf.replace(/^'|'$/g, '');
  const pieces = bare ? text.split(bare) : [];
  return pieces
    .slice(1)
    .some(
      (after, index) =>
        /(^|[\s'"`([{,=]|":)$/.test(pieces[index] ?? '') && /^($|[\s'"`)\]},:])/.test(after),
    );
}
