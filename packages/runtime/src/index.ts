export { causes } from './report/causes/causes.js';
export { check, CheckError, type Message, must, unreachable, unwrap } from './check/assertions.js';
/** @internal */
export { __check, __must, __unreachable, __unwrap } from './check/assertions.js';
export { configure } from './control/configure.js';
export type { Failure } from './model/failure.js';
export { format } from './report/render/format.js';
export { collect } from './control/collect.js';
export { pack } from './control/pack.js';
export type { Causes, Configuration } from './model/settings.js';
export { Asserter } from './control/asserter.js';
export { assume } from './control/assume.js';
export { each } from './control/each.js';
export { knownIssue } from './control/known-issue.js';
export * from './predicates/index.js';
