jest.mock('checkmust');

test('has the mock', () => expect(jest.isMockFunction(require('checkmust').equal)).toBe(true));
