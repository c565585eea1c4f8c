import { Price } from './label';

declare const it: (title: string, body: () => void) => void;
declare const expect: (value: unknown) => { toBe(wanted: unknown): void };

it('labels a price', () => {
  const cents = [250];
  expect(new Price(cents[0] * 2, undefined).label()).toBe('<b>5');
});
