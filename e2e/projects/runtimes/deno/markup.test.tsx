/** @jsxRuntime classic */
/** @jsx h */
import { must } from 'checkmust';

type Tag = string;
export const h = (tag: Tag) => tag;

Deno.test('markup', () => {
  const tag = <b />;
  must(tag === 'i');
});
