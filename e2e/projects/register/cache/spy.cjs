// Says when the parser or the planner is loaded, also in the thread of the hooks.
const { writeSync } = require('node:fs');

const load = require.extensions['.js'];
require.extensions['.js'] = (module, file) => {
  if (/@babel.parser/.test(file)) writeSync(1, '[parser]\n');
  if (/register-rewriter/.test(file)) writeSync(1, '[planner]\n');
  return load(module, file);
};
