// `node watch.js END COMMAND…` runs a watcher, and edits a source file once its output has matched
// END. It stops the watcher at the second match.
const { spawn } = require('node:child_process');
const { writeFileSync } = require('node:fs');

const [end, command, ...args] = process.argv.slice(2);
const edit = (value) => writeFileSync('watched/value.js', `module.exports = ${value};\n`);

edit(1);
const watcher = spawn(command, args, { stdio: ['pipe', 'pipe', 'pipe'] });
let output = '';
let editing;
for (const stream of [watcher.stdout, watcher.stderr]) {
  stream.on('data', (text) => {
    output += text;
    const runs = output.split(end).length - 1;
    if (runs === 0) return;
    // A watcher may not be listening yet, so the edit is repeated until a run starts.
    if (runs === 1) editing ??= setInterval(() => output.includes('value is 2') || edit(2), 2500);
    else if (output.split('value is 2')[1]?.includes(end)) watcher.kill();
  });
}
watcher.on('close', () => {
  clearInterval(editing);
  edit(1);
  console.log([...new Set(output.match(/value is \d|the value changed/g))].join('\n'));
});
