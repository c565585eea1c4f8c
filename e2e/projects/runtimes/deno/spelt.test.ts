import { must } from 'npm:checkmust@0';

Deno.test('spelt', () => {
  const count = 3;
  must(count === 4);
});
