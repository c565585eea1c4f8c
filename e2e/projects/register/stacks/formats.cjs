const { must } = require('checkmust');

// As callsites and depd do.
const before = Error.prepareStackTrace;
Error.prepareStackTrace = (_, sites) => sites;
const sites = (must(before !== null), new Error().stack);
Error.prepareStackTrace = before;
console.log(sites[0].getColumnNumber(), sites[0].getFileName(), String(sites[0]));

// As Babel does.
Error.prepareStackTrace = (error, sites) => before(error, sites.slice(0, 1));
console.log((must(before !== null), new Error('chained').stack));
