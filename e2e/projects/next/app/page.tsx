import { must } from 'checkmust';
import { attempt } from '../lib/attempt';
import { reserve } from './actions';
import { Counter } from './counter';

class Stock {
  count = 4;
}

export default async function Page() {
  const stock = new Stock();
  const { count } = stock;
  // Next.js sends what this reads of `stock` to the browser, and could not send all of it.
  async function order() {
    'use server';
    must(stock.count > 0);
  }
  return (
    <form action={order}>
      <pre>{attempt(() => must(count > 10))}</pre>
      <Counter start={2} reserve={reserve} />
      <pre>{await reserve(7).then(String, (error) => error.message)}</pre>
    </form>
  );
}
