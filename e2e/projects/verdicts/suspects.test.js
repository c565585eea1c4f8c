import { check, throws } from 'checkmust';

const user = { roles: ['guest'], isAdmin: () => false };

check(user.isAdmin);

for (const round of [1, 2]) {
  it(`round ${round}`, () => {
    check(user.roles.filter((role) => role === 'root'));
    check(throws(() => new Array(-1), globalThis.RangeEror));
    check(user.roles.find((role) => role === 'guest'));
  });
}
