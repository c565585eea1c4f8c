// The profile of reports in tests. It is a bundle of its own, which an adapter loads at the first
// failure: a test file that passes never loads it, and no production bundle carries it.
import type { TestProfile } from './model/scope.js';
import { causes } from './report/causes/causes.js';
import { PRODUCTION } from './report/profiles.js';
import { explainError } from './upgrade/explain-error.js';
import { prepare } from './upgrade/prepare.js';

export const TEST: TestProfile = { ...PRODUCTION, causes, prepare, explainError };
