// Runs one build's scenarios with true checks, and again with false ones, whose reports it compares
// with what the probe saw.
import { readFileSync } from 'node:fs';
import { causes, collect, configure } from 'checkmust';
import { startRecord } from './probe.js';

const sites = JSON.parse(readFileSync('planted/sites.json', 'utf8'));

export async function observe(load) {
  configure({ causes });
  const passing = startRecord({ fails: false });
  const { scenarios } = await load();
  const results = await runAll(scenarios);

  const failing = startRecord({ fails: true });
  let resultsAfterFailures;
  const failures = await collect(async () => (resultsAfterFailures = await runAll(scenarios)));
  const claims = failures.flatMap((failure, index) => claimsOf(failure, failing.failed[index]));
  return {
    behaviour: {
      results,
      resultsAfterFailures,
      runs: passing.runs,
      order: passing.order,
      sitesRun: passing.counts.size,
    },
    reports: {
      falseChecks: failing.failed.length,
      failures: failures.length,
      values: claims.length,
      untrue: claims.filter((claim) => !claim.isTrue).map((claim) => claim.text),
      misplaced: failures
        .map(placeOf)
        .filter((place, index) => place !== placeOf(sites[failing.failed[index]?.id])),
    },
  };
}

const placeOf = (site) => `${site?.file}:${site?.line}`;

async function runAll(scenarios) {
  const results = {};
  for (const [name, scenario] of Object.entries(scenarios)) results[name] = await scenario();
  return JSON.parse(JSON.stringify(results));
}

/** What a report says of the values that the probe knows: in diagrams, of loops, and in causes. */
function claimsOf(failure, { id, value, variables } = {}) {
  const known = new Map(Object.entries({ ...variables, $item: value }));
  if (sites[id]?.expression) known.set(sites[id].expression, value);
  const inCallbacks = failure.explanations.flatMap(({ diagram }) => diagram?.values ?? []);
  const inCauses = failure.explanations
    .flatMap(({ text }) => [...text.matchAll(/^ *([\w$]+) is (?:now )?(.+)$/gm)])
    .map(([, source, shown]) => ({ source, shown }))
    .filter(({ shown }) => PRIMITIVE.test(shown) || /^[[{]/.test(shown));
  return [...failure.values, ...inCallbacks, ...failure.variables, ...inCauses]
    .filter(({ source, shown, remark }) => known.has(source) && !remark && !/redacted/.test(shown))
    .map(({ source, shown }) => ({
      isTrue: isShownAs(known.get(source), shown),
      text: `${placeOf(failure)}: ${source} is not ${shown}`,
    }));
}

const PRIMITIVE = /^(undefined|null|true|false|NaN|-?Infinity|-?\d[\d.e+-]*n?|'.*')$/;

/** How objects and awkward strings print is the business of the printer's tests. */
function isShownAs(value, shown) {
  if (Object(value) === value) return !PRIMITIVE.test(shown);
  if (typeof value === 'string')
    return /^[\w .,-]{0,30}$/.test(value) ? shown === `'${value}'` : /['"`]/.test(shown);
  if (typeof value === 'bigint') return shown === `${value}n`;
  return shown === (Object.is(value, -0) ? '-0' : String(value));
}
