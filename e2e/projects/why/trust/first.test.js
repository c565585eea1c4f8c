it('leaves something behind', () => {
  globalThis.leftBehind = true;
});
