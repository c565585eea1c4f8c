test('reads the value', () => {
  const value = require('./value.js');
  console.log(`value is ${value}`);
  if (value !== 1) throw new Error(['the value', 'changed'].join(' '));
});
