// A small shop. Each function has one deliberate bug.
import { must } from 'checkmust';

export interface Line {
  sku: string;
  price: number;
  quantity: number;
}

export interface Customer {
  name: string;
  age: number;
}

export class Cart {
  lines: Line[] = [];

  add(sku: string, price: number, quantity: number): this {
    this.lines.push({ sku, price, quantity });
    return this;
  }

  total(): number {
    return this.lines.reduce((sum, line) => sum + line.price + line.quantity, 0);
  }
}

export function invoice(cart: Cart) {
  return {
    currency: 'EUR',
    address: { street: '4 Mill Lane', city: 'Leeds' },
    lines: cart.lines.map((line) => ({ ...line, tax: Math.floor(line.price * 0.2) })),
  };
}

export const weightLabel = (kilos: number): string => `${kilos}\u00a0kg`;

export const adults = (customers: Customer[]): Customer[] =>
  customers.filter((customer) => customer.age >= 17);

export const shipping = (kilos: number): number => (kilos > 5 ? 9 : 4);

export const overdue = (days: number[]): number[] => days.filter((day) => day > 300);

export function reserve(stock: Map<string, number>, sku: string, wanted: number): void {
  const left = stock.get(sku) ?? 0;
  must(left > wanted, 'not enough stock');
  stock.set(sku, left - wanted);
}
