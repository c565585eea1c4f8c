const { must } = require('checkmust');

// The transform warns of this, which shows that it has run.
must(() => true);

try {
  const total = 40;
  must(total > 41);
  console.log('stripped');
} catch (error) {
  console.log(error.message);
}

globalThis.test?.('loads', () => {});
