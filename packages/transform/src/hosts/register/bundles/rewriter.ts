// The parser and the planner, as a bundle of their own, which is loaded only for a file that is not
// in the cache.
export { rewrite } from '../../../emit/text/rewrite.js';
