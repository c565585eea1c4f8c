export default { test: { snapshotEnvironment: './trust/own-snapshots.js' } };
