import { show } from '../../print/printer.js';
import { format } from '../render/format.js';
import { state } from '../../scope/state.js';
import { buildFailure } from './build.js';

/** For each export that can report a value. A bundler drops the reporting code with the last of them. */
export function installFullReports(): void {
  state.reporter = { buildFailure, format, show };
}
