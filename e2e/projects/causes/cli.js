console.log('reading the configuration');
console.error('\x1b[31mconfig.json: unknown key "prot"\x1b[39m\nDid you mean "port"?');
process.exit(2);
