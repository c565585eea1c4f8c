import { priceOf } from '../src/shop.js';

const price = priceOf({ sku: 'ink' });

it('is never reached', () => price);
