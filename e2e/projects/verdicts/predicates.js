import { definePredicate } from 'checkmust';

export const settles = definePredicate(
  async (ok) => ok,
  () => 'It never settles.',
);
