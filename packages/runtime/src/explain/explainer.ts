import type { Settings } from '../settings.js';
import type { Term } from '../site/term.js';

/**
 * Says why one term had its value, or declines with `undefined`. `decisive` tells whether the term's
 * own truth decided the failure, as both operands do in `a || !b` and only `b` does in a false
 * `a && b` where `a` held.
 */
export type Explainer = (term: Term, settings: Settings, decisive: boolean) => string | undefined;
