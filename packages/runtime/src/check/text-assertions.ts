// The assertions as code in mode 'text' imports them: the very same functions, but under these names
// they bring no code for values into a bundle.
import { installTextReports } from '../report/failure/text-reports.js';
import { bareCheck, bareMust, bareUnreachable, bareUnwrap } from './bare-assertions.js';
import { __tested } from './generated.js';

function forText(assertion: object): object {
  installTextReports();
  // The only entry point that such code calls.
  return Object.defineProperty(assertion, '__tested', { value: __tested });
}

export const __check = /* @__PURE__ */ forText(bareCheck);
export const __must = /* @__PURE__ */ forText(bareMust);
export const __unwrap = /* @__PURE__ */ forText(bareUnwrap);
export const __unreachable = /* @__PURE__ */ forText(bareUnreachable);
