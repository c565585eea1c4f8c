import { priceOf } from '../src/shop.js';

describe('with a hook', () => {
  beforeEach(() => {
    priceOf({ sku: 'ink' });
  });

  it('is never run', () => {});
});
