const { must } = require('checkmust');

const [, , how] = process.argv;
must(how === 'exit' || how === 'signal');

exports.unused = function unused() {
  return how;
};

if (how === 'exit') process.on('exit', () => process.exit(0));
else process.kill(process.pid, 'SIGTERM');
