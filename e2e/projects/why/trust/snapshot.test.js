it('has no snapshots yet', () => {
  expect([1]).toMatchSnapshot();
  expect([2]).toMatchInlineSnapshot();
});

it('has a wrong snapshot', () => {
  expect(3).toMatchInlineSnapshot(`4`);
});
