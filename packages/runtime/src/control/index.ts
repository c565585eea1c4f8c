export { Asserter } from './asserter.js';
export { assume } from './assume.js';
export { each } from './each.js';
export { knownIssue } from './known-issue.js';
