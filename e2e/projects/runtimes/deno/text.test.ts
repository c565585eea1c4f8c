import { must } from 'checkmust';
import text from './cart.ts' with { type: 'text' };

Deno.test('reads a source', () => {
  must(text.includes('size: Size): number {\n  must(prices.length > 0);\n'));
});
