import assert from 'node:assert';
import { Price } from './label';

it('labels a price', () => {
  const cents = [250];
  assert.equal(new Price(cents[0] * 2, undefined).label(), '<b>5');
});
