// Assertions and adapters reach the reporting code through here, and do not import it. It is most of
// the runtime: a bundle in mode 'text' has no use for it, and an adapter would load it a second time
// for each test file. Each export that can fail installs what it needs of it, from `failure/`.
import type { Reporter } from '../model/reporter.js';
import { state } from './state.js';

export function reporter(): Reporter {
  return state.reporter as Reporter;
}
