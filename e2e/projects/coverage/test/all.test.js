import { check } from 'checkmust';
import { gross } from '../src/prices';
import { Crate, isStocked, label, take } from '../src/stock';

test('uses most of the source', () => {
  check(take({ count: 5 }, 2) === 3);
  check(isStocked({ count: 1 }) && new Crate().fits);
  new Crate().grow(1);
  check(label('box') === 'Box');
  check(gross([1]).length === 1);
});
