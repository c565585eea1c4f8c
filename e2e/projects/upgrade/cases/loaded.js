const { Session } = require('node:inspector');

/** Which parts of the reporting code the engine has compiled, however they got there. */
module.exports = function loadedParts() {
  const session = new Session();
  const ids = [];
  session.connect();
  session.on('Debugger.scriptParsed', ({ params }) => {
    if (params.url.includes('checkmust/dist')) ids.push(params.scriptId);
  });
  session.post('Debugger.enable');
  let code = '';
  for (const scriptId of ids) {
    session.post('Debugger.getScriptSource', { scriptId }, (_, { scriptSource }) => {
      code += scriptSource;
    });
  }
  session.disconnect();
  const parts = [
    'function noteThrow',
    'ReportPrinter = class',
    'Comparison = class',
    'function decisiveTerms',
  ];
  return parts.filter((part) => code.includes(part)).length;
};
