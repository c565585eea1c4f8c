test('has a promise', () => expect(Promise.resolve()).toMatchInlineSnapshot(`Promise {}`));
