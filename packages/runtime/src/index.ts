export { check, type Message, must, unreachable, unwrap } from './check/assertions.js';
export { CheckError } from './check/check-error.js';
export { configure } from './configure.js';
export type { Failure } from './failure/failure.js';
export { format } from './render/format.js';
export { collect } from './scope/collect.js';
export { pack } from './scope/pack.js';
export type { Configuration } from './settings.js';
