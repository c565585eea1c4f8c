// The spec reporter, which also logs each event.
const { basename } = require('node:path');
const { Spec } = require('mocha').reporters;

const log = require('./log.js');

const EVENTS = [
  'suite',
  'suite end',
  'test',
  'test end',
  'hook',
  'pass',
  'fail',
  'pending',
  'retry',
];

module.exports = class extends Spec {
  constructor(runner, options) {
    super(runner, options);
    for (const name of EVENTS) {
      runner.on(name, (subject, error) => {
        // A root hook is the only way into Mocha, so reporters do see ours.
        if (name === 'hook' && !subject.file && !subject.title.includes('user')) return;
        // In parallel, these come in the order in which the files end.
        if (runner.isParallelMode() && !subject.file) return;
        const source = `reporter:${basename(subject.file ?? '')}`;
        log(source)(name, subject.title, subject.state, error?.stack);
      });
    }
  }
};
