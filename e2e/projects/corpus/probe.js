// The globals that planted checks call. They keep a record of one run.
let record;
/** The check that is failing now. Its report may run a proxy's traps, and the checks in those. */
let failing;
const held = [];

/** Starts a new record. With `fails`, each check that can be false is so on its first and third run. */
export function startRecord({ fails }) {
  return (record = { fails, runs: 0, order: 0, counts: new Map(), failed: [] });
}

function shouldFail(id, value) {
  if (failing?.id === id) failing.reentered++;
  if (!record.fails || failing || Number.isNaN(value)) return false;
  if ([0, 2].includes(record.counts.get(id) ?? 0)) failing = { id, value, reentered: 0 };
  return failing !== undefined;
}

function saw(id, variables) {
  if (failing && (failing.id !== id || failing.reentered-- > 0)) return;
  if (failing) record.failed.push({ ...failing, variables });
  failing = undefined;
  record.runs++;
  record.order = (Math.imul(record.order, 31) + id) | 0;
  record.counts.set(id, (record.counts.get(id) ?? 0) + 1);
}

const $NOTHING = Symbol('nothing');

Object.assign(globalThis, {
  $NOTHING,
  $saw: saw,
  $other: (id, value) => (shouldFail(id, value) ? value : $NOTHING),
  $holds: (id, value) => (held.push(value), !shouldFail(id, value)),
  $held: (id, variables) => (saw(id, variables), held.pop()),
});
