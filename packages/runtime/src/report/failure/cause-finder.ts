// Where `causes/` joins in the making of a failure. It is reached through the settings, so that a
// bundle without it can leave it out.
import type { Failure } from '../../model/failure.js';
import type { Causes, Settings } from '../../model/settings.js';
import type { ReportPrinter } from '../../print/printer.js';
import type { Site } from '../../site/decode.js';

export interface CauseFinder extends Causes {
  /** Adds the causes to a draft, and cuts what they make needless. */
  addTo(draft: Failure, site: Site, printer: ReportPrinter): void;
  /** Notes the two sides of a failed comparison, which its error then carries for editors. */
  noteSides(failure: Failure, site: Site, printer: ReportPrinter): void;
  /** How to set up the runner or runtime that we are in, if it is one that we know. */
  setUpHint?(): string | undefined;
}

export function causeFinder({ causes }: Settings): CauseFinder | undefined {
  return causes as CauseFinder | undefined;
}
