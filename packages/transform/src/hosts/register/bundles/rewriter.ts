// The parser and the planner, as a bundle of their own, which `register` loads only once it has a file
// to rewrite that is not in its cache.
import { rewrite } from '../../../emit/text/rewrite.js';
import { rewriteForCoverage } from '../node/coverage-rewrite.js';
import type { Outcome, Rewriter } from '../node/outcome.js';
import type { Warning } from '../../../base/options.js';

export const rewriteText: Rewriter = ({ path, source, options, coverage }) => {
  const warnings: Warning[] = [];
  let standsAlone = true;
  const result = (coverage ? rewriteForCoverage : rewrite)(
    source,
    path,
    options,
    (warning) => warnings.push(warning),
    { onOtherFiles: () => (standsAlone = false) },
  );
  const outcome: Outcome = {
    warnings,
    rewritten: result && { code: result.code, mappings: result.map.mappings },
  };
  return { outcome, standsAlone };
};
