// The projects that the tests, the demo and the benchmark install have no lock files, since most are
// installed with several sets of tools. npm is told instead to see the registry as it was on one day,
// which pins their dependencies at every depth. CHECKMUST_NEWEST=1 lifts that, to try today's releases.

/** Move this on once `CHECKMUST_NEWEST=1 .ci/run` passes. */
const REGISTRY_DATE = '2026-12-24';

/** The environment variables that pin an `npm install`. */
export const pinnedInstalls = process.env.CHECKMUST_NEWEST
  ? {}
  : { npm_config_before: REGISTRY_DATE };
