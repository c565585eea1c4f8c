export { captureStdio } from './capture-stdio.js';
export { dirExists, fileExists } from './exists.js';
export { failEachPathOnce } from './fail-each-path-once.js';
export { fixture } from './fixture.js';
export { golden } from './golden.js';
export { patch } from './patch.js';
export { setEnv } from './set-env.js';
export { tempDir } from './temp-dir.js';
