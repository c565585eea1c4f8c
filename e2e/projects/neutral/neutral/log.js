const { appendFileSync } = require('node:fs');

/** The function that adds events from `source` to the run's log. */
module.exports =
  (source) =>
  (...parts) =>
    appendFileSync(process.env.EVENT_LOG, `${source} ${parts.join(' ').replaceAll('\n', ' | ')}\n`);
