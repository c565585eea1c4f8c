import { causes, configure } from '../../src/index.js';
import { failures, reports } from '../reports.js';

export const reportsWithCauses = (...args) => configure({ causes }, () => reports(...args));

/** What the causes add to the one failure of `code`. */
export async function causesOf(...args) {
  const [[plain], [failure]] = [
    await failures(...args),
    await configure({ causes }, () => failures(...args)),
  ];
  const known = plain.explanations.map(({ text }) => text);
  const texts = failure.explanations.map(({ text }) => text);
  return texts.filter((text) => !known.includes(text)).join('\n');
}
