it('backtracks', () => {
  const text = `${'a'.repeat(60)}!`;
  /^(a+)+$/.test(text);
});
