import { must } from 'checkmust';

interface Account {
  balance?: number;
}

function withdraw({ balance }: Account, amount: unknown): number {
  must(balance !== undefined);
  must((amount as number) <= balance);
  return balance - 1;
}

try {
  withdraw({ balance: 30 }, 50);
} catch (error) {
  console.log('LABEL', (error as Error).message);
}
