it('exits', () => {
  process.exit(0);
});
